//! Chooses the exercises of a sheet. Each is a function of the plan and of those before it.
//!
//! `equations` makes unification problems, `terms` small lambda terms, and `functions` picks among
//! the programs that [`hunt --useful`](crate::Hunt::useful) draws from. Candidates are run, and one
//! is taken only if it has the outcome that its turn asks for and the right amount of work.

mod equations;
mod functions;
mod terms;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use typebench_explain::Message;
use typebench_explain::sheet::{Exercise, Kind, Sheet};
use typebench_explain::working::Language;
use typebench_language::Lecture;
use typebench_language::syntax::Syntax;

use crate::Class;
use crate::generate::stream;

/// The equations or terms that are tried for one exercise.
const ATTEMPTS: u32 = 200_000;

/// How much work an exercise is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Difficulty {
    /// For a first exercise on the subject.
    Easy,
    /// Like the lectures' own examples.
    Medium,
    /// Longer, with `let` and with more rounds.
    Hard,
}

impl Difficulty {
    /// Every difficulty, the easiest first.
    pub const ALL: &[Difficulty] = &[Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];

    /// Its name in arguments.
    pub fn as_str(self) -> &'static str {
        self.choose(["easy", "medium", "hard"])
    }

    fn choose<T>(self, [easy, medium, hard]: [T; 3]) -> T {
        match self {
            Difficulty::Easy => easy,
            Difficulty::Medium => medium,
            Difficulty::Hard => hard,
        }
    }
}

/// What a sheet is made from.
///
/// ```
/// use typebench_harness::exercises::Plan;
///
/// let sheet = Plan::new(7).sheet()?;
/// assert!(sheet.questions().contains("Exercise 8"));
/// # Ok::<(), typebench_explain::Message>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Plan {
    /// The seed.
    pub seed: u64,
    /// The kinds of exercise, in order.
    pub kinds: Vec<Kind>,
    /// How many there are of each kind, up to [`Plan::MOST`].
    pub count: usize,
    /// How much work each is.
    pub difficulty: Difficulty,
    /// The language of the sheet. It has no effect on which exercises are chosen.
    pub language: Language,
    /// The lecture whose notation they are in.
    pub notation: Option<Lecture>,
}

/// The text of a problem, and what a reader would recognise it by.
struct Candidate {
    text: String,
    topic: Option<&'static str>,
}

impl Plan {
    /// There are this many different exercises of every kind and difficulty.
    pub const MOST: usize = 6;

    /// Two exercises of each kind, of medium difficulty.
    pub fn new(seed: u64) -> Plan {
        let (kinds, difficulty) = (Kind::ALL.to_vec(), Difficulty::Medium);
        Plan { seed, kinds, count: 2, difficulty, language: Language::English, notation: None }
    }

    /// Chooses the exercises and solves them.
    pub fn sheet(&self) -> Result<Sheet, Message> {
        let (mut exercises, mut taken) = (Vec::new(), Vec::new());
        for &kind in &self.kinds {
            let position = Kind::ALL.iter().take_while(|&&other| other != kind).count();
            let random = &mut stream(self.seed, position as u64);
            // Outcomes take turns from a random start, so that a place on the sheet tells nothing.
            let first = random.random_range(0..60);
            for turn in first..first + self.count {
                let candidate = self.choose(kind, turn, &taken, random).ok_or_else(|| {
                    Message::error(format!("there are too few exercises on {}", kind.as_str()))
                })?;
                let notation = self.notation_of(kind);
                exercises.push(Exercise::new(kind, &candidate.text, notation, self.language)?);
                taken.push(candidate);
            }
        }
        let subtitle = match (self.language, self.seed) {
            (Language::German, seed) => {
                format!("Blatt {seed}, {}", self.difficulty.choose(["leicht", "mittel", "schwer"]))
            }
            (_, seed) => format!("Sheet {seed}, {}", self.difficulty.as_str()),
        };
        Ok(Sheet::new(exercises, &subtitle, self.language))
    }

    /// The lectures on ML have neither iteration nor signatures, so those are asked in Haskell.
    fn notation_of(&self, kind: Kind) -> Option<Lecture> {
        let needs_haskell = matches!(kind, Kind::Iteration | Kind::Signature);
        self.notation.filter(|lecture| !needs_haskell || lecture.syntax() == Syntax::Haskell)
    }

    fn choose(
        &self,
        kind: Kind,
        turn: usize,
        taken: &[Candidate],
        random: &mut ChaCha8Rng,
    ) -> Option<Candidate> {
        let Plan { difficulty, notation, .. } = *self;
        let first_new = |draw: &mut dyn FnMut() -> Option<String>| {
            let mut drawn = (0..ATTEMPTS).filter_map(|_| draw());
            let text = drawn.find(|text| taken.iter().all(|it| it.text != *text))?;
            Some(Candidate { text, topic: None })
        };
        let wish = match kind {
            Kind::Unification => {
                return first_new(&mut || equations::problem(difficulty, notation, turn, random));
            }
            Kind::Iteration => functions::Wish {
                class: [Class::IterativeOnly, Class::MoreGeneral][turn % 2],
                work: difficulty.choose([1..=36, 37..=60, 61..=96]),
                counts_rounds: true,
                speaks_of_haskell: false,
            },
            Kind::Signature => functions::Wish {
                class: [Class::IterativeOnly, Class::Same, Class::MoreGeneral][turn % 3],
                work: difficulty.choose([1..=17, 18..=25, 26..=40]),
                counts_rounds: false,
                speaks_of_haskell: true,
            },
            _ => match terms::form(difficulty, notation, turn) {
                Some(form) => {
                    return first_new(&mut || terms::term(form, difficulty, notation, random));
                }
                None => functions::Wish {
                    class: Class::Same,
                    work: difficulty.choose([1..=12, 1..=17, 18..=28]),
                    counts_rounds: false,
                    speaks_of_haskell: false,
                },
            },
        };
        // Short functions are few, and the exercises before this one may have used them up.
        functions::function(&wish, taken, random).or_else(|| {
            let work = *wish.work.start()..=wish.work.end() * 3 / 2;
            functions::function(&functions::Wish { work, ..wish }, taken, random)
        })
    }
}
