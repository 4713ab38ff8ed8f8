//! How and where the measurements were taken, and which were not.

use lcsubstr_harness::record::{Measurement, Status};

use crate::data::{Data, distinct, workload_named};
use crate::document::{Block, Cell, introduce};
use crate::file_names::{ENVIRONMENT, LISTINGS, MEASUREMENTS, PEERS};
use crate::units;

pub(super) fn summary(data: &Data) -> Block {
    let environment = data.environment;
    let verified: usize = data.algorithms.iter().map(|one| one.runs.len()).sum();
    let mut text = format!(
        "This report rests on {} measurements of {} exact algorithms and variants, each with its answer \
         confirmed by another algorithm. {}",
        units::count(verified as u64),
        data.algorithms.len(),
        conditions(data),
    );
    if let Some(filter) = &environment.filter {
        text += &format!(" It covers only what matches the filter “{filter}”.");
    }
    Block::text(text)
}

pub(super) fn conditions(data: &Data) -> String {
    let (machine, threads) = (&data.environment.machine, data.environment.threads);
    let threads =
        if threads == 1 { "one thread".to_owned() } else { format!("up to {threads} threads") };
    let warning =
        if machine.debug_build { " This was a debug build, so the times mean little." } else { "" };
    format!("Measured on {threads} of {}, on {}.{warning}", machine.processor, machine.date)
}

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let (machine, plan) = (&data.environment.machine, &data.environment.plan);
    let millis = |millis: u64| units::time(millis as f64 * 1e6);
    let mut blocks = vec![
        Block::text(format!(
            "Each measurement starts with one counted run, which takes the steps and the peak heap and \
             warms the caches. Timed runs follow with both counts off: at least {} samples, and more until \
             they add up to {}. Very short runs are timed in batches, and runs of seconds get fewer samples. A \
             figure is the median, and a bar in a chart is the median distance from it. Every answer, positions included, \
             must equal that of another algorithm on the same inputs.",
            plan.min_samples,
            units::time(plan.sampling_us as f64 * 1e3),
        )),
        Block::text(format!(
            "A run is skipped if the points before it predict more than {}. The limit is {} for the \
             tuned engine, for the classics that were fastest or nearly so at the last size, and for the \
             near-linear algorithms on random-dna and on the other queries. The whole study stops after {}.",
            millis(plan.run_limit_ms),
            millis(plan.long_run_limit_ms),
            millis(plan.total_ms),
        )),
        Block::text(
            "Known bias: repeating a run on the same short inputs trains the branch predictor and fills \
             the caches, which flatters branchy code. The classics are written to be read, and the tuned \
             engine is not. On a machine that is shared with others, a difference of a fifth can be noise.",
        ),
    ];
    let describe = |name| Some(vec![Cell::from(name), workload_named(name)?.summary().into()]);
    blocks.extend(introduce(
        "A workload is a kind of generated input. Its inputs are the same in every run.",
        Block::table(&["Workload", "Inputs"], data.workloads().into_iter().filter_map(describe)),
    ));
    let facts = [
        ("Processor", format!("{}, {} cores", machine.processor, machine.cores)),
        ("Memory", units::bytes(machine.memory_bytes as f64)),
        ("System", machine.system.clone()),
        ("Compiler", machine.compiler.clone()),
        ("lcsubstr", machine.version.clone()),
        ("Seed", plan.seed.to_string()),
    ];
    blocks.extend(Block::table(
        &["Setting", "Value"],
        facts.map(|(name, value)| vec![name.into(), value.into()]),
    ));

    let names = distinct(data.measurements.iter().map(|row| row.algorithm.as_str()));
    blocks.extend(introduce(
        "What ran and what did not. The reason for each skipped or stopped point is in the measurements.",
        Block::table(&["Algorithm", "Measured>", "Skipped>", "Stopped>"], names.into_iter().map(|name| status_counts(data, name))),
    ));
    let files =
        [MEASUREMENTS, ENVIRONMENT].into_iter().chain(data.listings.first().map(|_| LISTINGS));
    let files = files.chain(data.peer_comparisons.first().map(|_| PEERS));
    blocks.extend(introduce(
        "Everything here is drawn from these files.",
        Some(Block::Links(files.map(|file| (file, file.to_owned())).collect())),
    ));
    blocks
}

fn status_counts(data: &Data, name: &str) -> Vec<Cell> {
    let count = |wanted: fn(&Status) -> bool| {
        let is_counted = |row: &&Measurement| row.algorithm == name && wanted(&row.status);
        units::count(data.measurements.iter().filter(is_counted).count() as u64).into()
    };
    vec![
        name.into(),
        count(|status| matches!(status, Status::Ok(_))),
        count(|status| matches!(status, Status::Skipped(_))),
        count(|status| matches!(status, Status::TimedOut(_))),
    ]
}
