//! Compares the names of documents, which SMPTE's registers spell in a dozen ways.

const STANDARD: &str = "st";
const SERIES: [&str; 5] = [STANDARD, "rp", "rdd", "eg", "rfc"];

/// Whether `text` has the whole words of `name`, in any spelling. `ST 381` is not in `ST 381-5`.
pub(super) fn cites(text: &str, name: &str) -> bool {
    let [text, name] = [text, name].map(str::to_lowercase);
    let has = |text: &[&str], name: &[&str]| {
        format!(" {} ", text.join(" ")).contains(&format!(" {} ", name.join(" ")))
    };
    let [text, name] = [&text, &name].map(|it| words(it));
    has(&text, &name) || has(&[&respell(&text)], &[&respell(&name)])
}

fn words(text: &str) -> Vec<&str> {
    let parts = text.split(|c: char| !c.is_alphanumeric() && !matches!(c, '-' | '.'));
    parts.map(|word| word.trim_matches('.')).filter(|word| !word.is_empty()).collect()
}

/// Makes `st 429-6` of `smpte 429-6m`, `smpte st429-6`, `smpte 429.6` and `429m-6`.
fn respell(words: &[&str]) -> String {
    let mut spelt = Vec::<String>::new();
    for word in words {
        let digits_start = word.find(|c: char| c.is_ascii_digit()).unwrap_or(word.len());
        let (letters, number) = word.split_at(digits_start);
        let previous = spelt.last().and_then(|last| SERIES.into_iter().find(|it| it == last));
        let series = match letters.trim_end_matches('-') {
            _ if !number.chars().all(|c| c.is_ascii_digit() || "-.m".contains(c)) => None,
            "smpte" | "smptest" => Some(STANDARD),
            "" => previous.or(number.contains('m').then_some(STANDARD)),
            letters => SERIES.into_iter().find(|series| *series == letters),
        };
        let Some(series) = series else {
            spelt.push((*word).into());
            continue;
        };
        // `smpte` stands for a standard only if no series follows it.
        if previous == Some(STANDARD) || previous == Some(series) {
            spelt.pop();
        }
        spelt.push(series.into());
        let number = number.replace('m', "").replace('.', "-");
        match number.rsplit_once('-') {
            Some((number, year)) if year.len() == 4 => spelt.extend([number.into(), year.into()]),
            _ => spelt.extend((!number.is_empty()).then_some(number)),
        }
    }
    spelt.join(" ")
}
