use mrng_stats::Options;

use crate::support::{chacha, random_bytes, test_bytes};

#[test]
fn the_page_is_self_contained_and_keeps_text_as_text() {
    let report = test_bytes(&random_bytes(&mut chacha(), 20_000), Options::default());
    let page = report.to_html("</title><script>&");
    assert!(page.contains("&lt;/title&gt;&lt;script&gt;&amp;"));
    for outside in ["<script", "src=", "href=", "url("] {
        assert!(!page.contains(outside), "{outside}");
    }
    assert_eq!(page.matches("<svg").count(), 2);
    assert!(page.contains(&report.summary()));
}

#[test]
fn the_histogram_shows_strings_far_from_the_curve() {
    let plots = test_bytes(&[[0; 125], [0xff; 125]].concat(), Options::default()).plots();
    assert_eq!(plots[1].svg.matches("<rect").count(), 2);
}
