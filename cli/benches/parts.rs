//! Benchmarks of the parts: reading, analysis, each algorithm, printing, and the generators.

use std::hint::black_box;

use typebench_algorithms::{ALGORITHMS, Algorithm, J, Options, Problem};
use typebench_harness::Generator;
use typebench_harness::Workload;
use typebench_language::syntax::parse_haskell;

use criterion::{Criterion, Throughput};

const SIZE: usize = 1000;

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    for &workload in Workload::ALL.iter().filter(|workload| !workload.is_worst_case()) {
        stages(&mut criterion, workload);
    }
    let mut group = criterion.benchmark_group("generate");
    for &generator in Generator::ALL {
        let mut indices = 0..;
        let mut next = || generator.program(50, 1, indices.next().unwrap_or_default());
        group.bench_function(generator.as_str(), |bencher| bencher.iter(&mut next));
    }
    group.finish();
    criterion.final_summary();
}

fn stages(criterion: &mut Criterion, workload: Workload) {
    let (text, options) = (workload.haskell(SIZE), Options::default());
    let program = parse_haskell(&text).expect("workloads are valid");
    let problem = Problem::new(&program, &options);
    let mut group = criterion.benchmark_group(workload.as_str());
    group.throughput(Throughput::Elements(program.size() as u64));
    group.bench_function("parse", |bencher| bencher.iter(|| parse_haskell(black_box(&text))));
    group.bench_function("analyse", |bencher| bencher.iter(|| Problem::new(&program, &options)));
    for algorithm in ALGORITHMS {
        group
            .bench_function(algorithm.name(), |bencher| bencher.iter(|| algorithm.infer(&problem)));
    }
    let outcome = J.infer(&problem);
    let print = || outcome.types().map(|(_, scheme)| scheme.to_string().len()).sum::<usize>();
    group.bench_function("print", |bencher| bencher.iter(print));
    group.finish();
}
