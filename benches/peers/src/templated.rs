//! Made-up records in which most of each line is the same. Two files share many short stretches and
//! nothing long, which is the hardest case for sampling.

use lcsubstr_harness::workload::{Workload, random_over};

const ACTIONS: [&str; 4] = ["page_viewed", "item_added_to_cart", "checkout_started", "signed_in"];
const REGIONS: [&str; 3] = ["europe-west", "america-east", "asia-south"];

/// Makes the files of two days, each of about this many bytes.
pub type Generator = fn(usize) -> Vec<Vec<u8>>;

/// Each kind of file, with its name.
pub const KINDS: [(&str, Generator); 3] = [
    ("server logs", |size| Workload::ServerLog.generate(2, size, 1)),
    ("JSON Lines", |size| {
        two_days(size, |Event { time, user, action, region, milliseconds }| {
            format!(
                "{{\"time\":\"{time}\",\"level\":\"info\",\"service\":\"storefront\",\"user\":{user},\
                 \"action\":\"{action}\",\"region\":\"{region}\",\"milliseconds\":{milliseconds}}}\n"
            )
        })
    }),
    ("CSV", |size| {
        two_days(size, |Event { time, user, action, region, milliseconds }| {
            format!("{time},info,storefront,{user},{action},{region},{milliseconds}\n")
        })
    }),
];

struct Event {
    time: String,
    user: u32,
    action: &'static str,
    region: &'static str,
    milliseconds: u32,
}

fn two_days(size: usize, line: fn(Event) -> String) -> Vec<Vec<u8>> {
    let of_day = |(day, numbers): (usize, Vec<u32>)| {
        let mut file = Vec::new();
        for (index, &[user, action, region, milliseconds]) in
            numbers.as_chunks().0.iter().enumerate()
        {
            if file.len() >= size {
                break;
            }
            let second = index / 3;
            let (hour, minute) = (second / 3600 % 24, second / 60 % 60);
            let event = Event {
                time: format!("2025-03-{day:02}T{hour:02}:{minute:02}:{:02}Z", second % 60),
                user,
                action: ACTIONS[action as usize % ACTIONS.len()],
                region: REGIONS[region as usize % REGIONS.len()],
                milliseconds: milliseconds % 2000,
            };
            file.extend(line(event).into_bytes());
        }
        file
    };
    // A line takes four numbers, and has more than 40 bytes.
    (1..).zip(random_over(100_000, 2, size / 10, 1)).map(of_day).collect()
}
