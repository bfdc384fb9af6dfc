//! Timecode and time labels, through the library and the command.

#[path = "../common/mod.rs"]
mod common;

mod command;
mod corpus;
mod derived;
mod exchange;
mod fixture;
mod labels;
mod profiles;
mod timecode;
mod translation;
