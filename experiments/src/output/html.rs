//! One page with its figures and its style inside. It has no script, and loads nothing.

use std::fmt::Write;

use typebench_explain::table::escape_html;

use super::Document;
use crate::plot::Pictures;
use crate::section::{Exhibit, Section};

/// A table with more rows than this is folded away.
const LONGEST_OPEN_TABLE: usize = 20;

/// The page so far.
pub struct Page(String);

impl Page {
    pub fn new(document: &Document<'_>, sections: &[Section]) -> Page {
        let (title, style) = (escape_html(document.title), include_str!("report.css"));
        let mut out = format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{style}</style>\n</head>\n<body>\n<h1>{title}</h1>\n\
             <p>{} This page was written by <code>{}</code>.</p>\n",
            prose(document.introduction),
            escape_html(document.command),
        );
        if sections.len() > 1 {
            let item = |section: &Section| {
                format!("<li><a href=\"#{}\">{}</a></li>\n", section.name, prose(&section.question))
            };
            let _ = writeln!(
                out,
                "<nav><ol>\n{}</ol></nav>",
                sections.iter().map(item).collect::<String>()
            );
        }
        Page(out)
    }

    pub fn section(&mut self, section: &Section, pictures: &[Pictures]) {
        let (name, question) = (section.name, prose(&section.question));
        let _ = writeln!(self.0, "<section id=\"{name}\">\n<h2>{question}</h2>");
        for paragraph in &section.paragraphs {
            let _ = writeln!(self.0, "<p>{}</p>", prose(paragraph));
        }
        for (figure, pictures) in section.figures.iter().zip(pictures) {
            let width = if figure.panels.len() == 1 { "column" } else { "wide" };
            let (svg, caption) = (&pictures.svg, prose(&figure.caption));
            let _ = writeln!(
                self.0,
                "<figure id=\"figure-{name}-{}\" class=\"{width}\">\n{svg}\
                 <figcaption>{caption}</figcaption>\n</figure>",
                figure.name
            );
        }
        let filled = section.exhibits.iter().filter(|it| !it.table.rows().is_empty());
        filled.for_each(|exhibit| self.table(exhibit));
        self.0 += "</section>\n";
    }

    fn table(&mut self, Exhibit { caption, table, code, .. }: &Exhibit) {
        let class = |column| match table.is_numeric(column) {
            _ if code.contains(&column) => " class=\"code\"",
            true => " class=\"number\"",
            false => "",
        };
        let classes: Vec<_> = (0..table.header().len()).map(class).collect();
        let row = |tag: &str, cells: &[String]| -> String {
            let cell = |(text, class): (&String, _)| {
                format!("<{tag}{class}>{}</{tag}>", escape_html(text))
            };
            format!("<tr>{}</tr>\n", cells.iter().zip(&classes).map(cell).collect::<String>())
        };
        let open = if table.rows().len() <= LONGEST_OPEN_TABLE { " open" } else { "" };
        let body: String = table.rows().iter().map(|cells| row("td", cells)).collect();
        let _ = writeln!(
            self.0,
            "<details{open}>\n<summary>{}</summary>\n<div class=\"table\"><table>\n\
             <thead>{}</thead>\n<tbody>\n{body}</tbody>\n</table></div>\n</details>",
            prose(caption),
            row("th", table.header()),
        );
    }

    pub fn finish(self) -> String {
        self.0 + "</body>\n</html>\n"
    }
}

/// Text in which what stands between two backticks is code.
fn prose(text: &str) -> String {
    let marked = |(index, part): (usize, &str)| match index % 2 {
        0 => escape_html(part),
        _ => format!("<code>{}</code>", escape_html(part)),
    };
    text.split('`').enumerate().map(marked).collect()
}
