//! A made-up log of a web server. Every line follows one template, so short stretches recur all over,
//! while two logs share nothing much longer than a line.

use super::{Random, below};

const FOLDERS: [&str; 4] = ["articles", "images", "search", "accounts"];
const STATUSES: [u16; 6] = [200, 200, 200, 200, 302, 404];
const BROWSERS: [&str; 3] = [
    "Mozilla/5.0 (Macintosh; Intel Mac OS X 14_5) AppleWebKit/605.1.15 Version/17.5 Safari/605.1.15",
    "Mozilla/5.0 (Android 14; Mobile; rv:128.0) Gecko/128.0 Firefox/128.0",
    "Wget/1.21.3",
];
const LINES_PER_SECOND: usize = 3;

/// The first `size` bytes of the log of day number `day`.
pub(super) fn server_log(day: usize, size: usize, random: &mut Random) -> Vec<u8> {
    let mut log = String::new();
    for second in (0..).map(|line| line / LINES_PER_SECOND) {
        if log.len() >= size {
            break;
        }
        let mut pick = |choices| below(choices, random);
        log += &format!(
            "192.0.2.{} - - [{:02}/Mar/2025:{:02}:{:02}:{:02} +0000] \"GET /{}/{} HTTP/1.1\" {} {} \"{}\"\n",
            pick(256),
            day % 31 + 1,
            second / 3600 % 24,
            second / 60 % 60,
            second % 60,
            FOLDERS[pick(FOLDERS.len())],
            pick(100),
            STATUSES[pick(STATUSES.len())],
            pick(10_000),
            BROWSERS[pick(BROWSERS.len())],
        );
    }
    log.truncate(size);
    log.into_bytes()
}
