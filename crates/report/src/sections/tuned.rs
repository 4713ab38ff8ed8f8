//! How far the tuned engine is ahead of the classics on each workload, and where it is not.

use lcsubstr_harness::record::Point;

use crate::data::{Data, distinct};
use crate::document::{Block, Cell};
use crate::units;

/// A lead below this counts as little or none.
const SMALL_LEAD: f64 = 3.0;

/// The tuned engine against the fastest classic, on the same inputs.
struct Lead<'a> {
    point: &'a Point,
    tuned: &'a str,
    classic: &'a str,
    /// The classic's time over the tuned engine's.
    ratio: f64,
}

fn lead_at<'a>(data: &Data<'a>, point: &'a Point) -> Option<Lead<'a>> {
    let (tuned, ours) = data.fastest_at(point, |one| one.is_tuned())?;
    let (classic, theirs) = data.fastest_at(point, |one| !one.is_tuned())?;
    let ratio = theirs.nanos() / ours.nanos();
    Some(Lead { point, tuned: tuned.name, classic: classic.name, ratio })
}

/// The lead on the longest inputs of `workload` that both sides finished.
fn last_lead<'a>(data: &Data<'a>, workload: &str) -> Option<Lead<'a>> {
    data.lengths(workload).into_iter().rev().find_map(|point| lead_at(data, point))
}

/// The last lead on each workload, from the least to the greatest.
fn last_leads<'a>(data: &Data<'a>) -> Vec<Lead<'a>> {
    let mut leads =
        Vec::from_iter(data.workloads().iter().filter_map(|name| last_lead(data, name)));
    leads.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));
    leads
}

fn in_words(ratio: f64) -> String {
    match ratio {
        ..0.95 => format!("{} slower than", units::times(1.0 / ratio)),
        ..1.05 => "about as fast as".to_owned(),
        _ => format!("{} as fast as", units::times(ratio)),
    }
}

/// Sentences for the chart of `workload`: the lead there, and on the workload where it is least.
pub(super) fn lead_on(data: &Data, workload: &str) -> Option<String> {
    let Lead { point, tuned, ratio, .. } = last_lead(data, workload)?;
    let mut text = format!(
        "At {} symbols, {tuned} is {} the fastest classic.",
        units::count(point.size),
        in_words(ratio)
    );
    if let Some(least) = last_leads(data).first().filter(|least| least.point != point) {
        let (workload, ratio) = (&least.point.workload, in_words(least.ratio));
        text += &format!(
            " That depends on the inputs: on {workload} it is {ratio} the fastest classic."
        );
    }
    Some(text)
}

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let leads = last_leads(data);
    let Some(longest) = leads.iter().map(|lead| lead.point.size).max() else { return Vec::new() };
    let sizes = distinct([64, 4096, 262_144].into_iter().filter(|&size| size < longest));

    let mut titles = vec!["Workload".to_owned()];
    titles.extend(sizes.iter().map(|&size| format!("Lead at {}>", units::count(size))));
    titles.extend(
        ["On the longest inputs>", "Their length>", "Fastest classic there"].map(String::from),
    );
    let cell = |ratio: f64| Cell::from(units::times(ratio)).strong_if(ratio < 1.0);
    let rows = leads.iter().map(|last| {
        let points = data.lengths(&last.point.workload);
        let at = |&size: &u64| {
            let lead =
                points.iter().find(|point| point.size == size).and_then(|at| lead_at(data, at));
            lead.map_or("–".into(), |lead| cell(lead.ratio))
        };
        let mut row = vec![last.point.workload.as_str().into()];
        row.extend(sizes.iter().map(at));
        row.extend([cell(last.ratio), units::count(last.point.size).into(), last.classic.into()]);
        row
    });

    let weak = leads.iter().filter(|lead| lead.ratio < SMALL_LEAD);
    let finding = match units::list(weak.map(|lead| &lead.point.workload)) {
        none if none.is_empty() => format!("its lead is {SMALL_LEAD}× or more on every workload."),
        weak => format!("its lead is below {SMALL_LEAD}×, or it has none, on {weak}."),
    };
    let text = [
        "The sieve compares only samples of the inputs, which is quick if few \
         samples are equal. Where the same short stretches recur all over and nothing long is shared, \
         equal samples flood it, and it builds a suffix array after all, with the library libsais."
            .to_owned(),
        format!(
            "Its lead is the time of the fastest classic, divided by its own. Below 1×, in bold, the \
             classic wins. On the longest inputs, {finding}"
        ),
    ];
    text.into_iter().map(Block::text).chain(Block::table(&titles, rows)).collect()
}
