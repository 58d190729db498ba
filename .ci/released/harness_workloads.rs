//! What `typebench_harness::workloads` has released.

use typebench_harness as harness;

fn workload_variants(value: &harness::workloads::Workload) {
    match value {
        harness::workloads::Workload::Definitions => {}
        harness::workloads::Workload::Group => {}
        harness::workloads::Workload::Lets => {}
        harness::workloads::Workload::Expression => {}
        harness::workloads::Workload::Scopes => {}
        harness::workloads::Workload::DoublingPairs => {}
        harness::workloads::Workload::Mairson => {}
        harness::workloads::Workload::NestedRecursion => {}
        harness::workloads::Workload::Rotation => {}
        _ => {}
    }
}
const _: &[harness::workloads::Workload] = harness::workloads::Workload::ALL;
fn workload_as_str(a: harness::workloads::Workload) -> &'static str { harness::workloads::Workload::as_str(a) }
fn workload_is_worst_case(a: harness::workloads::Workload) -> bool { harness::workloads::Workload::is_worst_case(a) }
fn workload_haskell(a: harness::workloads::Workload, b: usize) -> String { harness::workloads::Workload::haskell(a, b) }
fn workload_definitions_in_ocaml(a: usize) -> String { harness::workloads::Workload::definitions_in_ocaml(a) }
fn workload_traits(a: harness::workloads::Workload) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }
