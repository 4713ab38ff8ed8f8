use lcsubstr_harness::record::{
    Damage, FORMAT_VERSION, Text, check_version, read_rows, write_rows,
};
use serde::{Deserialize, Serialize};

/// One of our algorithms against another implementation, on the same inputs in the same run: a row
/// of `peers.csv`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Duel {
    pub(crate) inputs: Text,
    pub(crate) algorithm: Text,
    pub(crate) peer: Text,
    pub(crate) median_ns: u64,
    pub(crate) peer_median_ns: u64,
    /// The least ratio of the peer's time to ours that the project aims for.
    pub(crate) goal: Option<f64>,
    pub(crate) machine: Text,
    format_version: u32,
}

impl Duel {
    /// Each side is a name and a median time in nanoseconds.
    pub fn new(inputs: &str, ours: (&str, u64), peer: (&str, u64), machine: &str) -> Self {
        let text = |text: &str| Text(text.to_owned());
        Self {
            inputs: text(inputs),
            algorithm: text(ours.0),
            peer: text(peer.0),
            median_ns: ours.1.max(1),
            peer_median_ns: peer.1.max(1),
            goal: None,
            machine: text(machine),
            format_version: FORMAT_VERSION,
        }
    }

    /// Sets the least [`ratio`](Self::ratio) aimed for.
    #[must_use]
    pub fn with_goal(self, goal: Option<f64>) -> Self {
        Self { goal, ..self }
    }

    /// How many times as fast as the peer our algorithm is.
    pub fn ratio(&self) -> f64 {
        self.peer_median_ns as f64 / self.median_ns as f64
    }

    pub(crate) fn to_csv(duels: &[Self]) -> Vec<u8> {
        write_rows(duels)
    }

    pub(crate) fn from_csv(csv: &[u8]) -> Result<Vec<Self>, Damage> {
        read_rows(csv, |duel: Self| {
            check_version(duel.format_version)?;
            let has_times = duel.median_ns > 0 && duel.peer_median_ns > 0;
            has_times.then_some(duel).ok_or_else(|| "a time is 0".to_owned())
        })
    }
}
