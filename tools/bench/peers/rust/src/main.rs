//! Times one expression in the reference crate. Its arguments are the expression and the symbols,
//! as a JSON array of `[name, type, value]`.
use openjd_expr::{ExprType, ExprValue, ParsedExpression, PathFormat, SymbolTable};
use serde_json::{json, Value};
use std::{env, error::Error, hint::black_box, time::Instant};

/// The method of measure.mjs: the best of nine batches of 20 ms or more.
fn nanoseconds<T>(work: impl Fn() -> T) -> f64 {
    let per_call = |calls: u32| {
        let started = Instant::now();
        for _ in 0..calls {
            black_box(work());
        }
        started.elapsed().as_secs_f64() * 1e9 / f64::from(calls)
    };
    let calls = (0..31)
        .map(|power| 1 << power)
        .find(|&calls| per_call(calls) * f64::from(calls) >= 2e7)
        .unwrap_or(1);
    (0..9).map(|_| per_call(calls)).reduce(f64::min).unwrap_or(0.0)
}

fn main() -> Result<(), Box<dyn Error>> {
    let source = env::args().nth(1).ok_or("no expression")?;
    let rows: Vec<(String, String, Value)> =
        serde_json::from_str(&env::args().nth(2).ok_or("no symbols")?)?;
    let mut symbols = SymbolTable::new();
    for (name, kind, value) in &rows {
        let value =
            ExprValue::from_transport_value(value, &ExprType::parse(kind)?, PathFormat::Posix)?;
        symbols.set(name, value)?;
    }

    let evaluate = |parsed: &ParsedExpression| {
        parsed.with_path_format(PathFormat::Posix).evaluate(&[&symbols])
    };
    let parsed = ParsedExpression::new(&source)?;
    let report = json!({
        "text": evaluate(&parsed)?.to_display_string(),
        "evaluate": nanoseconds(|| evaluate(&parsed)),
        "parseAndEvaluate": nanoseconds(|| ParsedExpression::new(&source).map(|new| evaluate(&new))),
    });
    println!("{report}");
    Ok(())
}
