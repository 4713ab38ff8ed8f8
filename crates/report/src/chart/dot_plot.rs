//! The chart of `lcsubstr matches --plot`: one input along each axis, and a line for each match.

use std::collections::BTreeSet;
use std::ops::Range;

use plotters::coord::ranged1d::BoldPoints;
use plotters::coord::types::RangedCoordusize;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::canvas::{
    self, Area, Canvas, Drawn, FAINT_INK, GRID, HEAD, INK, Place, SCALE, Width, px,
};
use super::standalone;
use crate::units;

const WIDTH: Width = Width::Wide;
const LEFT: i32 = px(140);
const TOP: i32 = HEAD + px(34);
const SIDE: i32 = px(680);
const BOTTOM: i32 = TOP + SIDE;

/// Blue and orange, which colour-blind readers can tell apart too.
const FORWARD: RGBColor = RGBColor(0x00, 0x59, 0xB3);
const REVERSE: RGBColor = RGBColor(0xE0, 0x70, 0x00);

/// Where two inputs match.
pub struct DotPlot {
    lengths: [usize; 2],
    /// The ends of the lines, forward and then reverse. They are rounded to pixels, so that a million
    /// matches still make a small file.
    lines: [BTreeSet<[Place; 2]>; 2],
    counts: [u64; 2],
}

impl DotPlot {
    /// An empty plot of two inputs with these `lengths`.
    pub fn new(lengths: [usize; 2]) -> Self {
        Self {
            lengths: lengths.map(|length| length.max(1)),
            lines: Default::default(),
            counts: [0; 2],
        }
    }

    /// Adds a match between the symbols `first` and `second`. On the reverse strand, its line falls.
    pub fn add(&mut self, first: Range<usize>, second: Range<usize>, is_reverse: bool) {
        let (from, to) =
            if is_reverse { (second.end, second.start) } else { (second.start, second.end) };
        let line = [(self.x(first.start), self.y(from)), (self.x(first.end), self.y(to))];
        self.lines[usize::from(is_reverse)].insert(line);
        self.counts[usize::from(is_reverse)] += 1;
    }

    /// The contents of an SVG file. `axes` names the two inputs. Only `with_strands` does it have a key.
    pub fn to_svg(&self, titles: [&str; 2], axes: [&str; 2], with_strands: bool) -> String {
        let mut canvas = Canvas::new(titles, WIDTH, BOTTOM - HEAD + px(56));
        canvas.draw(|area| self.draw_axes(area, axes));
        if with_strands {
            canvas.draw(|area| self.draw_key(area));
        }
        for (lines, colour) in self.lines.iter().zip([FORWARD, REVERSE]) {
            // Among many matches, thick dots would hide the long lines.
            let thickness = if self.counts.iter().sum::<u64>() > 2000 { px(3) / 2 } else { px(3) };
            canvas.draw_many_lines(lines, colour, thickness);
        }
        standalone(&canvas.into_svg())
    }

    fn x(&self, position: usize) -> i32 {
        LEFT + along(position, self.lengths[0])
    }

    fn y(&self, position: usize) -> i32 {
        BOTTOM - along(position, self.lengths[1])
    }

    fn draw_axes(&self, area: &Area, [across, up]: [&str; 2]) -> Drawn {
        let ticks = |length| RangedCoordusize::from(0..length).key_points(BoldPoints(7));
        let grid = GRID.stroke_width(px(1) as u32);
        for tick in ticks(self.lengths[0]) {
            let x = self.x(tick);
            area.draw(&PathElement::new([(x, TOP), (x, BOTTOM)], grid))?;
            WIDTH.write(
                area,
                &units::count(tick as u64),
                (x, BOTTOM + px(14)),
                HPos::Center,
                INK,
            )?;
        }
        for tick in ticks(self.lengths[1]) {
            let y = self.y(tick);
            area.draw(&PathElement::new([(LEFT, y), (LEFT + SIDE, y)], grid))?;
            WIDTH.write(area, &units::count(tick as u64), (LEFT - px(8), y), HPos::Right, INK)?;
        }
        area.draw(&Rectangle::new(
            [(LEFT, TOP), (LEFT + SIDE, BOTTOM)],
            FAINT_INK.stroke_width(3),
        ))?;

        let below = (LEFT + SIDE / 2, BOTTOM + px(40));
        WIDTH.write(area, &canvas::shorten(across, 80), below, HPos::Center, INK)?;
        let turned = WIDTH.font(INK).transform(FontTransform::Rotate270);
        let turned = turned.pos(Pos::new(HPos::Center, VPos::Center));
        area.draw_text(&canvas::shorten(up, 80), &turned, (px(18), TOP + SIDE / 2))
    }

    fn draw_key(&self, area: &Area) -> Drawn {
        let entries = [("forward strand", FORWARD, 1), ("reverse strand", REVERSE, -1)];
        for (index, (name, colour, slope)) in entries.into_iter().enumerate() {
            let (x, y) = (LEFT + index as i32 * SIDE / 2, HEAD + px(14));
            let line = [(x, y + slope * px(6)), (x + px(12), y - slope * px(6))];
            area.draw(&PathElement::new(line, colour.stroke_width(px(3) as u32)))?;
            let text = format!("{name}: {}", units::count(self.counts[index]));
            WIDTH.write(area, &text, (x + px(20), y), HPos::Left, INK)?;
        }
        Ok(())
    }
}

/// The distance of `position` along an axis of `length` symbols, rounded to a whole pixel.
fn along(position: usize, length: usize) -> i32 {
    (position as f64 / length as f64 * f64::from(SIDE / SCALE)).round() as i32 * SCALE
}
