//! Help, completions and the manual page.

use crate::support::mrng;

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(
            mrng(&format!("completions {shell}"))
                .text()
                .contains("threads"),
            "{shell}"
        );
    }
    mrng("completions dos").refused("bash");
}
