//! The other questions, a chart for each.

use lcsubstr_harness::record::{Point, Sweep};
use lcsubstr_harness::standard_query::StandardQuery;
use lcsubstr_harness::study::QUERY_WORKLOAD;

use super::plots::Cost;
use crate::chart::LineChart;
use crate::data::{Data, distinct};
use crate::document::{Block, Figure, introduce};

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let chart = |query: &str| {
        let subtitle =
            StandardQuery::summary_of(query).map_or(String::new(), |text| format!("{text}."));
        let chart = Cost::Time.chart(
            format!("Time for the query {query}"),
            subtitle,
            "L, symbols per input",
        );
        let chart = LineChart { has_slopes: true, ..chart };
        let x = |point: &Point| (point.workload == query).then_some(point.size);
        let series = Cost::Time.series(&Vec::from_iter(&data.solvers), x);
        Some(Figure::new(&chart.title, chart.draw(series)?).chosen_by(query))
    };
    let queries = distinct(data.points(Sweep::Query).into_iter().map(|at| at.workload.as_str()));
    introduce(
        format!(
            "Each query is asked once, so a structure's time includes building it. The inputs are \
             those of the workload {}, and the algorithms' whole answers were compared.",
            QUERY_WORKLOAD.name()
        ),
        Block::gallery(&["Query"], queries.into_iter().filter_map(chart)),
    )
}
