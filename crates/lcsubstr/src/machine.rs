use std::num::NonZeroUsize;
use std::thread::available_parallelism;

use sysinfo::{MemoryRefreshKind, System};

use crate::Limits;

/// All of this machine's cores, and the memory that this process can still get: the least of what
/// the system has available, what its container allows, and what `ulimit -v` leaves.
pub fn machine_limits() -> Limits {
    let limits =
        Limits::default().with_threads(available_parallelism().unwrap_or(NonZeroUsize::MIN));
    let least = memory_left().into_iter().chain(address_space_left()).min();
    least.map_or(limits, |bytes| limits.with_max_bytes(bytes))
}

fn memory_left() -> Option<u64> {
    let mut system = System::new().ok()?;
    system.refresh_memory_specifics(MemoryRefreshKind::nothing().with_ram());
    // Zero means that the platform does not tell.
    let available = Some(system.available_memory()).filter(|&bytes| bytes > 0)?;
    let in_container =
        system.cgroup_limits().map(|group| group.total_memory.saturating_sub(group.rss));
    Some(available.min(in_container.unwrap_or(u64::MAX)))
}

#[cfg(target_os = "linux")]
fn address_space_left() -> Option<u64> {
    /// For the stack, and for small allocations that no estimate counts.
    const RESERVE: u64 = 8 << 20;

    let limit = rustix::process::getrlimit(rustix::process::Resource::As).current?;
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let size = status.lines().find_map(|line| line.strip_prefix("VmSize:"))?;
    let kibibytes: u64 = size.trim().strip_suffix(" kB")?.parse().ok()?;
    Some(limit.saturating_sub((kibibytes << 10) + RESERVE))
}

#[cfg(not(target_os = "linux"))]
fn address_space_left() -> Option<u64> {
    None
}
