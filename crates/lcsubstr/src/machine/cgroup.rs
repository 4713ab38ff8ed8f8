//! The memory limit of the process's control group, which is how Linux confines a container, a Slurm
//! job or a systemd unit. A process that exceeds it is killed without a message.
//!
//! Groups form a tree of directories, and a limit on a group covers all groups below it. `sysinfo`
//! reads these files too, but does not count what other processes use of a limit further up.

use std::fs;
use std::path::{Path, PathBuf};

/// The least memory that any group of the process has left. `process` is its folder in `/proc`.
pub(super) fn memory_left(process: &Path) -> Option<u64> {
    // A mount point with a name that is not UTF-8 must not hide the others.
    let read =
        |name| Some(String::from_utf8_lossy(&fs::read(process.join(name)).ok()?).into_owned());
    let (memberships, mounts) = (read("cgroup")?, read("mountinfo")?);
    let groups = mounts.lines().filter_map(|mount| groups_under(mount, &memberships)).flatten();
    groups.filter_map(|group| left_in(&group)).min()
}

/// The directories of the process's group and of its ancestors, if `mount` is a tree that limits
/// memory. `mount` is a line of `mountinfo`, and `memberships` is the file `cgroup`; see proc(5).
fn groups_under(mount: &str, memberships: &str) -> Option<Vec<PathBuf>> {
    let has_memory = |controllers: &str| controllers.split(',').any(|name| name == "memory");
    let (place, filesystem) = mount.split_once(" - ")?;
    let is_version_2 = filesystem.starts_with("cgroup2 ");
    let is_version_1 = filesystem.starts_with("cgroup ") && filesystem.split(' ').any(has_memory);

    let group = memberships.lines().find_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        (is_version_2 && controllers.is_empty() || is_version_1 && has_memory(controllers))
            .then_some(group)
    })?;
    // A container mounts only its own part of the tree, which starts at `root`.
    let mut paths = place.split(' ').skip(3).map(|path| path.replace(r"\040", " "));
    let (root, mount_point) = (paths.next()?, PathBuf::from(paths.next()?));
    let below_root = Path::new(group).strip_prefix(root).unwrap_or("".as_ref());
    Some(below_root.ancestors().map(|ancestor| mount_point.join(ancestor)).collect())
}

/// The limit of one group, less what its processes hold. Cached files do not count, because the kernel
/// drops them to make room.
fn left_in(group: &Path) -> Option<u64> {
    let read = |name| fs::read_to_string(group.join(name)).ok();
    // A group without a limit has the word "max" here.
    let limit: u64 =
        read("memory.max").or_else(|| read("memory.limit_in_bytes"))?.trim().parse().ok()?;
    let statistics = read("memory.stat").unwrap_or_default();
    let figure = |name: &str| {
        statistics
            .lines()
            .find_map(|line| line.strip_prefix(name)?.strip_prefix(' ')?.parse::<u64>().ok())
    };
    // Version 1 has each figure twice: for the group alone, and as a total with the groups below it.
    let held = [("total_rss", "anon"), ("total_shmem", "shmem")]
        .map(|(version_1, version_2)| figure(version_1).or_else(|| figure(version_2)).unwrap_or(0));
    Some(limit.saturating_sub(held.iter().sum()))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The memory left on a machine that has these files. `TOP` stands for the folder that holds them.
    fn left_with(files: &[(&str, &str)]) -> Option<u64> {
        let top = tempfile::tempdir().unwrap();
        for (name, text) in files {
            let path = top.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text.replace("TOP", top.path().to_str().unwrap())).unwrap();
        }
        memory_left(top.path())
    }

    #[test]
    fn a_slurm_job_is_limited_above_the_group_of_its_task() {
        let left = left_with(&[
            ("cgroup", "0::/slurm/job_7/task_0\n"),
            (
                "mountinfo",
                "1 0 8:1 / / rw - ext4 /dev/a rw\n2 1 0:9 / TOP/fs rw - cgroup2 none rw\n",
            ),
            ("fs/slurm/memory.max", "90000\n"),
            ("fs/slurm/job_7/memory.max", "5000\n"),
            ("fs/slurm/job_7/memory.stat", "anon 1000\nfile 3500\nshmem 200\n"),
            ("fs/slurm/job_7/task_0/memory.max", "max\n"),
            ("fs/slurm/job_8/memory.max", "10\n"),
        ]);
        assert_eq!(left, Some(3800));
    }

    #[test]
    fn version_1_is_read_from_its_memory_tree_on_a_host_and_in_a_container() {
        for (root, group) in [("/", "fs/units/mine"), ("/units/mine", "fs")] {
            let left = left_with(&[
                ("cgroup", "5:cpu:/other\n4:memory:/units/mine\n0::/\n"),
                (
                    "mountinfo",
                    &format!("2 1 0:9 {root} TOP/fs rw shared:1 - cgroup none rw,memory\n"),
                ),
                (&format!("{group}/memory.limit_in_bytes"), "5000\n"),
                (
                    &format!("{group}/memory.stat"),
                    "rss 7\nshmem 600\ntotal_rss 400\ntotal_shmem 600\n",
                ),
            ]);
            assert_eq!(left, Some(4000), "{root}");
        }
    }

    #[test]
    fn without_a_limit_there_is_no_answer() {
        let mount = ("mountinfo", "2 1 0:9 / TOP/fs rw - cgroup2 none rw\n");
        assert_eq!(left_with(&[("cgroup", "0::/\n"), mount, ("fs/memory.max", "max\n")]), None);
        assert_eq!(left_with(&[]), None);
    }
}
