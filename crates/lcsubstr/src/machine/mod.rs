//! Asks the system how many threads and how much memory this process can have.

#[cfg(target_os = "linux")]
mod cgroup;

use std::num::NonZeroUsize;
use std::thread::available_parallelism;

use sysinfo::{MemoryRefreshKind, System};

use crate::Limits;

/// The stack of a thread.
const STACK_BYTES: u64 = 2 << 20;

/// All of this machine's cores, and the memory that this process can still get: the least of what
/// the system has available, what its cgroup allows (a container, a Slurm job or a systemd unit), and
/// what `ulimit -v` and `ulimit -d` leave.
///
/// Under a tight `ulimit -v` there are fewer threads, because each takes address space of its own.
pub fn machine_limits() -> Limits {
    machine_limits_with_threads(available_parallelism().unwrap_or(NonZeroUsize::MIN))
}

/// Like [`machine_limits`], with at most `threads` threads instead of one for each core.
pub fn machine_limits_with_threads(threads: NonZeroUsize) -> Limits {
    let (threads, address_space) = match address_space_left() {
        Some(bytes) => {
            let (threads, bytes) = divide_address_space(bytes, threads);
            (threads, Some(bytes))
        }
        None => (threads, None),
    };
    let limits = Limits::default().with_threads(threads);
    // Each further thread's stack counts as data.
    let data =
        data_left().map(|bytes| bytes.saturating_sub((threads.get() as u64 - 1) * STACK_BYTES));
    let least =
        [available_memory(), cgroup_memory_left(), address_space, data].into_iter().flatten().min();
    least.map_or(limits, |bytes| limits.with_max_bytes(bytes))
}

/// How many of the `wanted` threads to run in `bytes` of address space, and what that leaves for data.
fn divide_address_space(bytes: u64, wanted: NonZeroUsize) -> (NonZeroUsize, u64) {
    /// Beside its stack, glibc's `malloc` maps 128 MiB to give a thread an arena.
    const BYTES_PER_THREAD: u64 = STACK_BYTES + (128 << 20);

    // Threads only save time, so they get a sixteenth at most, and the data keeps the rest.
    let more_threads = (bytes / 16 / BYTES_PER_THREAD).min(wanted.get() as u64 - 1);
    let threads = NonZeroUsize::MIN.saturating_add(more_threads as usize);
    (threads, bytes - more_threads * BYTES_PER_THREAD)
}

fn available_memory() -> Option<u64> {
    let mut system = System::new().ok()?;
    system.refresh_memory_specifics(MemoryRefreshKind::nothing().with_ram());
    // Zero means that the platform does not tell.
    Some(system.available_memory()).filter(|&bytes| bytes > 0)
}

#[cfg(target_os = "linux")]
fn cgroup_memory_left() -> Option<u64> {
    cgroup::memory_left("/proc/self".as_ref())
}

#[cfg(target_os = "linux")]
fn address_space_left() -> Option<u64> {
    left_of(rustix::process::Resource::As, "VmSize:")
}

#[cfg(target_os = "linux")]
fn data_left() -> Option<u64> {
    left_of(rustix::process::Resource::Data, "VmData:")
}

/// The process's limit on `resource`, less what the line with this `label` in its status says that it uses.
#[cfg(target_os = "linux")]
fn left_of(resource: rustix::process::Resource, label: &str) -> Option<u64> {
    /// For the stack, and for small allocations that no estimate counts.
    const RESERVE: u64 = 8 << 20;

    let limit = rustix::process::getrlimit(resource).current?;
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let size = status.lines().find_map(|line| line.strip_prefix(label))?;
    let kibibytes: u64 = size.trim().strip_suffix(" kB")?.parse().ok()?;
    Some(limit.saturating_sub((kibibytes << 10) + RESERVE))
}

#[cfg(not(target_os = "linux"))]
fn cgroup_memory_left() -> Option<u64> {
    None
}

#[cfg(not(target_os = "linux"))]
fn address_space_left() -> Option<u64> {
    None
}

#[cfg(not(target_os = "linux"))]
fn data_left() -> Option<u64> {
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn threads_are_dropped_or_paid_for_under_a_limit_on_address_space() {
        let divide = |mebibytes: u64, wanted| {
            let wanted = NonZeroUsize::new(wanted).unwrap();
            let (threads, bytes) = divide_address_space(mebibytes << 20, wanted);
            (threads.get(), bytes >> 20)
        };
        assert_eq!(divide(500, 8), (1, 500));
        assert_eq!(divide(5000, 8), (3, 4740));
        assert_eq!(divide(5000, 2), (2, 4870));
        assert_eq!(divide(5000, 1), (1, 5000));
    }
}
