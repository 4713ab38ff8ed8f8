//! Writing a report loses nothing that was there.

use std::fs;
use std::path::{Path, PathBuf};

use lcsubstr_report::{Backup, Destination, Error, Report};
use tempfile::TempDir;

use crate::{STORED, charts, edited, format_1, publish, read};

const MARKERS: &str = "<!-- headline of figures: start -->stale<!-- headline of figures: end -->";

fn full() -> Report {
    Report::open(&format_1()).unwrap()
}

/// The same without the workload `unary`, and from another processor, which a headline would show.
fn narrow() -> Report {
    let fewer = edited(|_, text| {
        let lines = Vec::from_iter(text.lines().filter(|line| !line.contains(",unary,")));
        lines.join("\n").replace("\"processor\": \"", "\"processor\": \"Other ")
    });
    Report::open(fewer.path()).unwrap()
}

/// A project with a README, and the path for its report.
fn project() -> (TempDir, PathBuf) {
    let project = tempfile::tempdir().unwrap();
    fs::write(project.path().join("README.md"), format!("above\n{MARKERS}\nbelow")).unwrap();
    let out = project.path().join("figures");
    (project, out)
}

fn chart_of_unary(out: &Path) -> PathBuf {
    out.join("charts/time-on-unary.svg")
}

#[track_caller]
fn assert_refused(out: &Path, file: &Path) {
    let before = fs::read(file).unwrap();
    let error = Destination::check(out).and_then(|place| place.publish(&full())).unwrap_err();
    assert!(matches!(&error, Error::WouldReplace(path) if path == file), "{error}");
    assert_eq!(fs::read(file).unwrap(), before);
}

#[test]
fn a_report_replaces_its_predecessor_and_the_headline_without_a_note() {
    let (project, out) = project();
    assert_eq!(publish(&narrow(), &out), "");
    assert_eq!(publish(&full(), &out), "");
    assert!(!out.join("earlier").exists());
    let readme = read(project.path(), "README.md");
    assert!(readme.starts_with("above") && readme.ends_with("below"), "{readme}");
    assert!(readme.contains("](figures/charts/time-on-random-dna.svg)"), "{readme}");
    assert!(readme.contains("sieve") && !readme.contains("stale") && !readme.contains("Other"));
}

#[test]
fn only_the_charts_that_the_last_report_wrote_are_removed() {
    let (_project, out) = project();
    publish(&full(), &out);
    fs::copy(chart_of_unary(&out), out.join("charts/for-my-talk.svg")).unwrap();
    publish(&narrow(), &out);
    assert!(!chart_of_unary(&out).exists());
    assert!(read(&out, "charts/for-my-talk.svg").contains("unary"));
    assert_eq!(charts(&out).iter().filter(|svg| svg.contains("unary")).count(), 1);
}

#[test]
fn an_edited_page_or_chart_is_never_replaced() {
    for name in ["README.md", "index.html", "charts/time-on-unary.svg"] {
        let (_project, out) = project();
        publish(&full(), &out);
        let original = read(&out, name);
        for text in ["mine".to_owned(), format!("{original}my remark")] {
            fs::write(out.join(name), text).unwrap();
            assert_refused(&out, &out.join(name));
        }
        fs::write(out.join(name), original.replace('\n', "\r\n")).unwrap();
        assert_eq!(publish(&full(), &out), "");
    }
}

#[test]
fn files_of_another_program_are_never_replaced() {
    let theirs = tempfile::tempdir().unwrap();
    fs::write(theirs.path().join("measurements.csv"), "volts,amps\n1,2\n").unwrap();
    fs::write(theirs.path().join("environment.json"), "{\"lab\": 4}").unwrap();
    assert_refused(theirs.path(), &theirs.path().join("measurements.csv"));

    let (_project, out) = project();
    publish(&narrow(), &out);
    fs::write(chart_of_unary(&out), "<svg>mine</svg>").unwrap();
    assert_refused(&out, &chart_of_unary(&out));
    assert!(!read(&out, "measurements.csv").contains(",unary,"));
}

#[test]
fn a_narrower_report_keeps_the_measurements_and_leaves_the_headline() {
    let (project, out) = project();
    publish(&full(), &out);
    let headline = read(project.path(), "README.md");

    let (notes, kept) = (publish(&narrow(), &out), out.join("earlier").join("1"));
    assert!(notes.contains(kept.to_str().unwrap()) && notes.contains("--from"), "{notes}");
    assert!(!read(&out, "measurements.csv").contains(",unary,"));
    assert!(STORED.iter().all(|name| read(&kept, name) == read(&format_1(), name)));

    // The second narrow run is no narrower than the first, but the headline is the full report's.
    assert!(publish(&narrow(), &out).contains("headline"));
    assert_eq!(read(project.path(), "README.md"), headline);
    assert_eq!(publish(&Report::open(&kept).unwrap(), &out), "");
}

#[test]
fn the_listings_of_an_earlier_run_go_with_its_measurements() {
    let (_project, out) = project();
    let with_listings = edited(|_, text| text);
    let listings = read(&format_1(), "measurements.csv");
    fs::write(with_listings.path().join("course-listings.csv"), &listings).unwrap();
    publish(&Report::open(with_listings.path()).unwrap(), &out);
    assert!(read(&out, "README.md").contains("Listing's time"));

    publish(&full(), &out);
    assert!(!out.join("course-listings.csv").exists());
    assert_eq!(read(&out, "earlier/1/course-listings.csv"), listings);
}

#[test]
fn less_time_or_a_debug_build_is_narrower_too() {
    for (from, to) in
        [("\"total_ms\": ", "\"total_ms\": 1, \"was\": "), ("build\": false", "build\": true")]
    {
        let (_project, out) = project();
        publish(&full(), &out);
        let weaker = Report::open(edited(|_, text| text.replace(from, to)).path()).unwrap();
        assert!(publish(&weaker, &out).contains("measured more"), "{to}");
    }
}

#[test]
fn edited_measurements_can_be_redrawn_and_are_kept_when_replaced() {
    let (_project, out) = project();
    publish(&full(), &out);
    let annotated = read(&out, "measurements.csv").replace('\n', ",remark\n");
    fs::write(out.join("measurements.csv"), &annotated).unwrap();
    assert_eq!(publish(&Report::open(&out).unwrap(), &out), "");
    assert!(publish(&full(), &out).contains("may have been edited"));
    assert_eq!(read(&out, "earlier/1/measurements.csv"), annotated);
}

#[test]
fn measurements_that_no_longer_open_as_a_report_are_kept() {
    let (_project, out) = project();
    publish(&full(), &out);
    fs::remove_file(out.join("environment.json")).unwrap();
    publish(&narrow(), &out);
    assert_eq!(read(&out, "earlier/1/measurements.csv"), read(&format_1(), "measurements.csv"));
}

#[test]
fn prose_that_mentions_a_marker_stays() {
    let (project, out) = project();
    let prose = "Write <!-- headline of figures: start --> before the table.\n";
    fs::write(project.path().join("README.md"), format!("{prose}{MARKERS}")).unwrap();
    publish(&full(), &out);
    let readme = read(project.path(), "README.md");
    assert!(readme.starts_with(prose) && !readme.contains("stale"), "{readme}");
}

#[test]
fn a_report_without_a_manifest_is_replaced_once_its_files_are_kept() {
    let (_project, out) = project();
    publish(&full(), &out);
    fs::remove_file(out.join("lcsubstr-report.sha1")).unwrap();
    let annotated = read(&out, "README.md") + "my remark";
    fs::write(out.join("README.md"), "mine").unwrap();
    assert_refused(&out, &out.join("README.md"));

    fs::write(out.join("README.md"), &annotated).unwrap();
    assert!(publish(&full(), &out).contains("may have been edited"));
    assert_eq!(read(&out, "earlier/1/README.md"), annotated);
}

#[cfg(target_os = "linux")]
#[test]
fn the_report_and_its_charts_may_lie_on_other_filesystems() {
    use std::os::unix::fs::symlink;

    let (project, out) = project();
    // Shared memory is a filesystem of its own.
    let (volume, charts) =
        (tempfile::tempdir_in("/dev/shm").unwrap(), tempfile::tempdir().unwrap());
    symlink(volume.path(), &out).unwrap();
    symlink(charts.path(), out.join("charts")).unwrap();
    assert_eq!([publish(&narrow(), &out), publish(&full(), &out)], ["", ""]);
    assert!(chart_of_unary(&out).exists() && !read(project.path(), "README.md").contains("stale"));
}

#[test]
fn a_backup_opens_as_a_report() {
    let directory = tempfile::tempdir().unwrap();
    let backup = Backup::save(&full(), directory.path()).unwrap();
    assert!(STORED.iter().all(|name| read(backup.path(), name) == read(&format_1(), name)));
    backup.discard();
    assert_eq!(fs::read_dir(directory.path()).unwrap().count(), 0);
}
