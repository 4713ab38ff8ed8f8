//! The linear-time answer for inputs that flood the passes: a suffix array.

#[cfg(not(feature = "libsais"))]
mod classic;
#[cfg(feature = "libsais")]
mod libsais;

#[cfg(not(feature = "libsais"))]
pub(crate) use self::classic::{least_bytes, solve};
#[cfg(feature = "libsais")]
pub(crate) use self::libsais::{least_bytes, solve};
