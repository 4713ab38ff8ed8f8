//! The functions that JavaScript calls. They pass bytes through one buffer, which is all that the page
//! needs, and so spare its builders a binding generator of a matching version.

// Only the names of the exports need this. No pointer is followed here.
#![allow(unsafe_code)]

use std::cell::RefCell;

use crate::Playground;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static PLAYGROUND: RefCell<Playground> = RefCell::default();
}

/// Gives the buffer this `length`, and returns its address, for a request to be written or a reply read.
#[unsafe(no_mangle)]
extern "C" fn resize_buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the request in the buffer by its reply, and returns the length of that.
#[unsafe(no_mangle)]
extern "C" fn reply() -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = PLAYGROUND
            .with_borrow_mut(|playground| playground.reply(buffer))
            .to_string()
            .into_bytes();
        buffer.len()
    })
}
