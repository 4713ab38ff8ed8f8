use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

use crate::units;

/// What an axis shows, which decides its ticks and their labels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Quantity {
    /// Nanoseconds, ticked at powers of ten.
    Time,
    /// Anything else that is ticked at powers of ten.
    Number,
    /// Something that doubles from point to point.
    Size,
}

/// A logarithmic axis with round ticks.
#[derive(Clone)]
pub(super) struct Axis {
    quantity: Quantity,
    /// The ends, as powers of the base.
    powers: Range<f64>,
}

impl Axis {
    /// An axis for positive `values`, or `None` if there are none.
    pub(super) fn around(
        quantity: Quantity,
        values: impl Iterator<Item = f64> + Clone,
    ) -> Option<Self> {
        let power =
            |value: f64| if quantity == Quantity::Size { value.log2() } else { value.log10() };
        let low = power(values.clone().reduce(f64::min)?);
        let high = power(values.reduce(f64::max)?);
        // Room for the markers at the ends.
        let powers = match quantity {
            Quantity::Size => low - 0.4..high + 0.4,
            _ => (low - 0.02).floor()..(high + 0.02).ceil(),
        };
        Some(Self { quantity, powers })
    }

    fn base(&self) -> f64 {
        if self.quantity == Quantity::Size { 2.0 } else { 10.0 }
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        let share =
            (value.log(self.base()) - self.powers.start) / (self.powers.end - self.powers.start);
        from + (share * f64::from(to - from)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() {
            return Vec::new();
        }
        let powers = self.powers.start.ceil() as i32..=self.powers.end.floor() as i32;
        let (count, room) = (powers.clone().count(), hint.max_num_points().max(1));
        // From the top down, so that the largest input has a label.
        let ticks =
            powers.rev().step_by(count.div_ceil(room).max(1)).map(|power| self.base().powi(power));
        let between: &[f64] =
            if self.quantity != Quantity::Size && count <= 3 { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let ticks = ticks.flat_map(|tick| between.iter().map(move |factor| tick * factor));
        ticks.filter(|&tick| tick <= self.range().end * 1.001).collect()
    }

    fn range(&self) -> Range<f64> {
        self.base().powf(self.powers.start)..self.base().powf(self.powers.end)
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, &value: &f64) -> String {
        match self.quantity {
            Quantity::Time => units::time(value),
            Quantity::Size => units::size(value as u64),
            Quantity::Number if value >= 1e6 => format!("{value:e}"),
            Quantity::Number => units::number(value),
        }
    }
}
