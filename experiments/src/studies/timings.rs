//! The opt-in study that times the algorithms, and what the cost study shows of its recording.

use std::hint::black_box;
use std::time::{Duration, Instant};

use serde::Deserialize;
use typebench_algorithms::{Algorithm, Options, Problem, Verdict};
use typebench_explain::table::Table;
use typebench_harness::Workload;

use super::{Recordings, Study, Work, families};
use crate::plot::{Axis, Figure, Panel, Point, Series, Style};
use crate::section::{Section, cells};
use crate::statistics::grouped;
use crate::{Error, Settings};

const FILE: &str = "algorithm-timings.csv";

pub const STUDY: Study = Study {
    name: "timings",
    question: "How long do the algorithms take on this machine?",
    work: Work::Record(FILE, record),
};

/// The families that the figure shows.
const PLOTTED: [Workload; 3] = [Workload::Definitions, Workload::Lets, Workload::Scopes];

#[derive(Deserialize)]
struct Timing {
    family: String,
    size: u64,
    algorithm: String,
    nanoseconds: u64,
    machine: String,
}

/// Times one thing at a time, whatever the number of threads.
fn record(settings: &Settings<'_>) -> Result<Recordings, Error> {
    let mut csv =
        Table::new(["family", "n", "size", "algorithm", "steps", "nanoseconds", "machine"]);
    let (machine, patience) = (machine(), Duration::from_millis(settings.pick(1, 50)));
    for &workload in Workload::ALL {
        let programs = families::programs(workload, settings)?;
        for &algorithm in settings.algorithms {
            for (n, program) in &programs {
                let problem = Problem::new(program, &Options::default());
                let outcome = algorithm.infer(&problem);
                if outcome.verdict != Verdict::Typed {
                    break;
                }
                let (steps, time) = (outcome.work.steps, fastest(algorithm, &problem, patience));
                let result = cells![algorithm.name(), steps, time.as_nanos(), machine];
                csv.push(cells![workload.as_str(), n, program.size(); result]);
            }
        }
    }
    Ok(vec![(FILE.to_owned(), csv.csv())])
}

/// The fastest of as many runs as fit into `patience`, and at least one.
fn fastest(algorithm: &dyn Algorithm, problem: &Problem<'_>, patience: Duration) -> Duration {
    let began = Instant::now();
    let time = |_| {
        let start = Instant::now();
        black_box(algorithm.infer(black_box(problem)));
        start.elapsed()
    };
    (0..)
        .take_while(|&run| run == 0 || began.elapsed() < patience)
        .map(time)
        .min()
        .unwrap_or_default()
}

/// The processor, as far as the system tells, and the kind of build.
fn machine() -> String {
    let facts = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = facts.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
    let build = if cfg!(debug_assertions) { "debug" } else { "release" };
    format!("{}, {build} build", model.map_or(std::env::consts::ARCH, |(_, name)| name.trim()))
}

/// Adds the timings that are built in.
pub fn present(section: &mut Section) -> Result<(), Error> {
    let text = typebench_data::RECORDED.get(FILE).unwrap_or_default();
    let timings: Result<Vec<Timing>, _> =
        csv::Reader::from_reader(text.as_bytes()).deserialize().collect();
    let timings = timings.map_err(|_| Error::Recorded(FILE))?;
    let Some(first) = timings.first() else { return Ok(()) };

    let panels = PLOTTED.map(|workload| {
        let chosen: Vec<_> = timings.iter().filter(|it| it.family == workload.as_str()).collect();
        let lines = chosen.chunk_by(|one, other| one.algorithm == other.algorithm).enumerate();
        let series: Vec<_> = lines.map(|(index, line)| series(index, line)).collect();
        if workload == Workload::Definitions {
            let size = chosen.iter().map(|it| it.size).max().unwrap_or(0);
            section.define("timed size", grouped(size));
            for timing in chosen.iter().filter(|it| it.size == size) {
                section.define(
                    &format!("time {}", timing.algorithm),
                    grouped(timing.nanoseconds / size),
                );
            }
        }
        let axes = (Axis::logarithmic("size (nodes)"), Axis::logarithmic("nanoseconds per node"));
        Panel::lines(workload.as_str(), axes.0, axes.1, series)
    });
    let caption = format!(
        "Time for each node of code, without parsing and dependency analysis: the fastest of \
         repeated runs, recorded by `typebench reproduce timings` ({}).",
        section.define("machine", &first.machine)
    );
    section.figure(Figure::new("time", &caption, panels));
    Ok(())
}

fn series(index: usize, line: &[&Timing]) -> Series {
    let name = &line[0].algorithm;
    let point = |timing: &&Timing| {
        Point::new(timing.size as f64, timing.nanoseconds as f64 / timing.size as f64)
    };
    Series::new(name, Style::algorithm(name, index), line.iter().map(point))
}
