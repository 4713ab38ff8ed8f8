#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout};
use std::io::{self, Write};
use std::process;

use lcsubstr_harness::CountingAllocator;

use crate::exit::Exit;

/// `Finder` refuses a run whose estimated memory is too large. If the system denies memory all the
/// same, this allocator ends the process with a message and exit 2, where Rust would abort.
pub(crate) struct Allocator;

#[inline]
fn non_null(pointer: *mut u8, bytes: usize) -> *mut u8 {
    if pointer.is_null() { exit_out_of_memory(bytes) } else { pointer }
}

#[cold]
fn exit_out_of_memory(bytes: usize) -> ! {
    // Standard error has no buffer, so this allocates nothing.
    let _ = writeln!(io::stderr(), "error: out of memory: the system denied {bytes} more bytes");
    process::exit(Exit::Error as i32)
}

// SAFETY: every method hands its arguments to `CountingAllocator` unchanged, and returns what that
// returns or ends the process without unwinding.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract is the same.
        non_null(unsafe { CountingAllocator.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract is the same.
        non_null(unsafe { CountingAllocator.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        // SAFETY: the caller's contract is the same.
        non_null(unsafe { CountingAllocator.realloc(pointer, layout, new_size) }, new_size)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's contract is the same.
        unsafe { CountingAllocator.dealloc(pointer, layout) }
    }
}
