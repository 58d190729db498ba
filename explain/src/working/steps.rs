//! A trace's events as a tree of steps, without copying them.

use typebench_algorithms::Event;

/// Where each event that opens a step ends.
pub struct Nesting<'a> {
    events: &'a [Event],
    /// For each event, where those inside it end, and whether its closing event stands there.
    ends: Vec<(usize, bool)>,
    /// Where the errors and the reached limits are, in order.
    failures: Vec<usize>,
}

/// One event, with those that happened inside it.
#[derive(Clone, Copy)]
pub struct Step<'a> {
    nesting: &'a Nesting<'a>,
    start: usize,
}

fn closes(opening: &Event, event: &Event) -> bool {
    matches!(
        (opening, event),
        (Event::Enter(..), Event::Leave(..))
            | (Event::Group(..), Event::GroupEnd)
            | (Event::Round(_), Event::Consistent(_))
    )
}

impl<'a> Nesting<'a> {
    /// A step that a failure left open ends with the step around it.
    pub fn new(events: &'a [Event]) -> Nesting<'a> {
        let mut ends: Vec<_> = (1..=events.len()).map(|end| (end, false)).collect();
        let (mut open, mut failures) = (Vec::<usize>::new(), Vec::new());
        for (index, event) in events.iter().enumerate() {
            match event {
                Event::TopLevel(_) => {
                    open.drain(..).for_each(|start| ends[start].0 = index);
                    open.push(index);
                }
                Event::Enter(..) | Event::Group(..) | Event::Round(_) => open.push(index),
                Event::Leave(..) | Event::GroupEnd | Event::Consistent(_) => {
                    let depth = open.iter().rposition(|&start| closes(&events[start], event));
                    for start in open.drain(depth.unwrap_or(open.len())..) {
                        ends[start] = (index, closes(&events[start], event));
                    }
                }
                Event::Failed(_) | Event::Stopped(_) => failures.push(index),
                _ => {}
            }
        }
        open.into_iter().for_each(|start| ends[start].0 = events.len());
        Nesting { events, ends, failures }
    }

    /// The outermost steps.
    pub fn steps(&'a self) -> impl Iterator<Item = Step<'a>> {
        self.between(0, self.events.len())
    }

    fn between(&'a self, mut start: usize, end: usize) -> impl Iterator<Item = Step<'a>> {
        std::iter::from_fn(move || {
            let step = (start < end).then_some(Step { nesting: self, start })?;
            let (inner_end, is_closed) = self.ends[start];
            start = inner_end + usize::from(is_closed);
            Some(step)
        })
    }
}

impl<'a> Step<'a> {
    pub fn event(self) -> &'a Event {
        &self.nesting.events[self.start]
    }

    fn end(self) -> usize {
        self.nesting.ends[self.start].0
    }

    /// The steps directly inside it.
    pub fn inner(self) -> impl Iterator<Item = Step<'a>> {
        self.nesting.between(self.start + 1, self.end())
    }

    /// The steps at any depth inside it, in order.
    pub fn descendants(self) -> impl Iterator<Item = Step<'a>> {
        (self.start + 1..self.end()).map(move |start| Step { start, ..self })
    }

    /// The event that closed it, unless the run failed first.
    pub fn closing(self) -> Option<&'a Event> {
        let (end, is_closed) = self.nesting.ends[self.start];
        is_closed.then(|| &self.nesting.events[end])
    }

    /// Whether it is or holds an error or a reached limit.
    pub fn fails(self) -> bool {
        let failures = &self.nesting.failures;
        let next = failures.get(failures.partition_point(|&index| index < self.start));
        next.is_some_and(|&index| index < self.end())
    }

    /// Whether no event follows it.
    pub fn is_last(self) -> bool {
        self.end() == self.nesting.events.len()
    }

    /// The number of expressions that were typed in it, its own included.
    pub fn expressions(self) -> usize {
        let events = &self.nesting.events[self.start..self.end()];
        events.iter().filter(|event| matches!(event, Event::Enter(..))).count()
    }
}
