//! `mrng man`

use std::io::{self, Write};

use anyhow::Result;
use clap::builder::StyledStr;
use clap::{Args, CommandFactory};
use clap_mangen::roff::{Roff, roman};

use crate::Cli;
use crate::context::Context;
use crate::outcome::Outcome;

/// Print the manual page, in roff
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Man {}

const EXAMPLES: &str = "\
Examples:
  mrng man -o mrng.1";

impl Man {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let mut output = context.output()?;
        write_page(&mut output)?;
        output.finish()?;
        Ok(Outcome::Success)
    }
}

/// One page with a section for each command, so that there is a single file to install.
fn write_page(output: &mut impl Write) -> io::Result<()> {
    let cli = Cli::command();
    let page = clap_mangen::Man::new(cli.clone());
    page.render_title(output)?;
    page.render_name_section(output)?;
    page.render_synopsis_section(output)?;
    page.render_description_section(output)?;
    write_verbatim(cli.get_after_help(), output)?;
    page.render_options_section(output)?;
    for command in cli.get_subcommands() {
        let name = format!("mrng {}", command.get_name());
        let mut command = command.clone().bin_name(&name).disable_help_flag(true);
        let page = clap_mangen::Man::new(command.clone());
        let mut sections = Vec::new();
        page.render_description_section(&mut sections)?;
        if command.get_arguments().next().is_some() {
            page.render_options_section(&mut sections)?;
        }
        writeln!(output, ".SH \"{}\"", name.to_uppercase())?;
        write_verbatim(Some(&command.render_usage()), output)?;
        for line in String::from_utf8_lossy(&sections).lines() {
            writeln!(
                output,
                "{}",
                if line.starts_with(".SH") { ".PP" } else { line }
            )?;
        }
        write_verbatim(command.get_after_help(), output)?;
    }
    Ok(())
}

fn write_verbatim(text: Option<&StyledStr>, output: &mut impl Write) -> io::Result<()> {
    let text = text.map(ToString::to_string).unwrap_or_default();
    let mut roff = Roff::new();
    roff.control("PP", [])
        .control("nf", [])
        .text([roman(text)])
        .control("fi", []);
    roff.to_writer(output)
}
