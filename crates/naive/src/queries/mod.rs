//! The other questions that this method answers, with a file for each. Chapter 11 of the course
//! introduces them. The longest common substring needs nothing in this folder.

mod at_least;
mod matches;
mod palindrome;
mod repeat;
mod search;
