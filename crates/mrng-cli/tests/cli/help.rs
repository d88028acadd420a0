//! Help, completions, the manual page and the samples in the documentation.

use crate::support::{Folder, mrng};

fn commands() -> Vec<String> {
    let help = mrng("--help").text();
    let list = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let names = list.map_while(|line| line.strip_prefix("  ")?.split(' ').next());
    names
        .filter(|&name| !matches!(name, "" | "help"))
        .map(str::to_owned)
        .collect()
}

fn examples(command: &str) -> Vec<String> {
    let help = mrng(&format!("{command} --help")).text();
    let (_, examples) = help.split_once("Examples:").expect(command);
    examples
        .lines()
        .filter_map(|line| line.strip_prefix("  mrng "))
        .map(str::to_owned)
        .collect()
}

#[test]
fn every_command_has_examples_completions_and_a_section_of_the_manual() {
    // How each script starts the completions of one command. A bare name such as `int` is found
    // inside other words.
    let shells = [
        ("bash", "mrng,COMMAND)"),
        ("zsh", "(COMMAND)\n_arguments"),
        ("fish", "-a \"COMMAND\""),
        ("powershell", "'mrng;COMMAND' {"),
        ("elvish", "&'mrng;COMMAND'= {"),
    ];
    let scripts = shells.map(|(shell, _)| mrng(&format!("completions {shell}")).text());
    let manual = mrng("man").text();
    let commands = commands();
    assert!(commands.len() >= 11, "{commands:?}");
    for command in commands {
        assert!(!examples(&command).is_empty(), "{command}");
        for ((shell, entry), script) in shells.iter().zip(&scripts) {
            let entry = entry.replace("COMMAND", &command);
            assert!(script.contains(&entry), "no {entry:?} for {shell}");
        }
        assert!(
            manual.contains(&format!(".SH \"MRNG {}\"", command.to_uppercase())),
            "{command}"
        );
    }
}

#[test]
fn the_examples_run() {
    let folder = Folder::new();
    folder
        .write("names.txt", "Ana\nBo\nCy\n")
        .write("people.csv", "name,age\nAna,30\n");
    for command in
        " root verify compare generate params join int float sample shuffle completions man"
            .split(' ')
    {
        for example in examples(command) {
            folder.mrng(&example).exits(0);
        }
    }
}

/// In a `console` block, lines after `$ ` are commands, and the others are what they print.
#[cfg(unix)]
#[test]
fn the_documented_sessions_print_what_they_show() {
    for page in [
        "../README",
        "../crates/mrng-cli/README",
        "command-line",
        "cross-checking",
        "file-formats",
        "statistics",
    ] {
        let path = format!("{}/../../docs/{page}.md", env!("CARGO_MANIFEST_DIR"));
        let (text, folder) = (std::fs::read_to_string(path).unwrap(), Folder::new());
        let blocks = text
            .split("```")
            .filter_map(|block| block.strip_prefix("console"));
        let steps: Vec<_> = blocks
            .flat_map(|block| block.split("\n$ ").skip(1))
            .collect();
        assert!(!steps.is_empty());
        for step in steps {
            let (command, expected) = step.split_once('\n').unwrap_or((step, ""));
            let printed = folder.shell(command).text();
            assert_eq!(printed.trim_end(), expected.trim_end(), "{command}");
        }
    }
}
