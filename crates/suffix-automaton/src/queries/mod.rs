//! The other questions that this method answers, with a file for each. Chapter 11 of the course
//! introduces them. The longest common substring needs nothing in this folder.

mod all;
pub(crate) mod index;
mod repeat;
mod search;
