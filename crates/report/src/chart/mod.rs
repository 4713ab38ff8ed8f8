//! Charts as SVG. They are narrow enough to be read on a phone, and their legends stand below the data.

mod axis;
mod canvas;
mod lines;
mod look;
mod winners;

pub(crate) use axis::Quantity;
pub(crate) use lines::{Dot, LineChart, Series};
pub(crate) use look::Look;
pub(crate) use winners::WinnerMap;

pub(crate) struct Chart {
    /// Printable, but not escaped.
    pub(crate) title: String,
    pub(crate) svg: String,
}
