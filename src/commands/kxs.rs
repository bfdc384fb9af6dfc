use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use mxf_runtime::kxs::{self, DefinitionKind, Scheme, Status};
use mxf_runtime::{Error, Header, OutputFile, plugin, printable};

use crate::context::{GlobalArgs, open, warn_about, with_stdout};
use crate::destination::Destination;
use crate::failure::{FAULT, Failure, Outcome};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Show a file's extension schemes with what they define, and its plug-ins
    List {
        /// The MXF file
        file: PathBuf,
        /// Also show definitions that only restate a register
        #[arg(long)]
        all: bool,
    },
    /// Write a file's definitions as registers, for `mxf codegen` and `--registers`
    Export {
        /// The MXF file
        file: PathBuf,
        /// The folder for Groups.xml, Elements.xml and Types.xml
        #[arg(short, long, value_name = "DIR")]
        output: PathBuf,
    },
    /// Describe the extensions that a file uses in the file itself
    Embed {
        /// The MXF file
        file: PathBuf,
        #[command(flatten)]
        destination: Destination,
    },
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    match &args.action {
        Action::List { file, all } => list(open(&options, file)?.header(), file, *all),
        Action::Export { file, output } => export(open(&options, file)?.header(), file, output),
        Action::Embed { file: path, destination } => {
            let file = destination.open(&options, path)?;
            let mut editor = file.edit();
            let added = kxs::embed(&mut editor).map_err(|error| error.in_file(path))?;
            warn_of_dark_data(&editor, path);
            destination.save(editor)?;
            with_stdout(|out| Ok(writeln!(out, "definitions added: {added}")?))
        }
    }
}

fn has_no(path: &Path, what: &str) -> Failure {
    Failure::new(FAULT, format!("{}: has no {what}", printable(&path.to_string_lossy())))
}

fn list(header: &Header, path: &Path, all: bool) -> Outcome {
    let (schemes, plugins) = (kxs::schemes(header), plugin::list(header));
    if schemes.is_empty() && plugins.is_empty() {
        return Err(has_no(path, "extension schemes and no plug-ins"));
    }
    with_stdout(|out| {
        schemes.iter().try_for_each(|scheme| show_scheme(out, header, scheme, all))?;
        show_plugins(out, header, &plugins)
    })
}

fn show_scheme(out: &mut impl Write, header: &Header, scheme: &Scheme, all: bool) -> Outcome {
    match scheme.id {
        Some(id) => writeln!(out, "ExtensionScheme {id}")?,
        None => writeln!(out, "MetaDictionary (legacy)")?,
    }
    let (namespace, prefix) = (Some(&scheme.namespace), scheme.prefix.as_ref());
    for (name, text) in
        [("namespace", namespace), ("prefix", prefix), ("about", scheme.description.as_ref())]
    {
        if let Some(text) = text {
            writeln!(out, "  {name:9}  {}", printable(text))?;
        }
    }
    let dictionary = header.dictionary();
    let mut hidden = 0;
    for definition in &scheme.definitions {
        let (id, kind, status) = (definition.id, definition.kind, definition.status);
        // A legacy dictionary restates hundreds of registered entries.
        if status == Status::Known && scheme.id.is_none() && !all {
            hidden += 1;
            continue;
        }
        let detail = match kind {
            DefinitionKind::Class => {
                (dictionary.lineage(id).nth(1)).map(|parent| format!(" extends {}", parent.symbol))
            }
            DefinitionKind::Property => (dictionary.property(id))
                .and_then(|property| dictionary.type_def(property.type_id?))
                .map(|of| format!(": {}", of.symbol)),
            _ => None,
        };
        let text = format!("{}{}", definition.symbol, detail.unwrap_or_default());
        writeln!(out, "  {kind:9}  {status:11}  {:48}  {}", id.to_string(), printable(&text))?;
    }
    if hidden > 0 {
        writeln!(out, "  and {hidden} known definitions, which --all shows")?;
    }
    Ok(())
}

fn show_plugins(out: &mut impl Write, header: &Header, plugins: &[plugin::Plugin]) -> Outcome {
    if !plugins.is_empty() {
        writeln!(out, "Plug-ins")?;
    }
    for plugin in plugins {
        let set = header.set(plugin.set)?;
        let id = plugin.id.or(set.instance_id()).unwrap_or_default();
        let scheme = plugin.scheme.map_or("no scheme".into(), |scheme| {
            let label = header.dictionary().label(scheme);
            label.map_or_else(|| scheme.to_string(), |label| label.symbol.to_string())
        });
        let environment = plugin.environment.as_ref().map(|uri| format!(" for {uri}"));
        let text = format!("{scheme}{}  at {}", environment.unwrap_or_default(), set.path());
        writeln!(out, "  {:11}  {}  {}", plugin.kind, id.urn(), printable(&text))?;
    }
    Ok(())
}

fn export(header: &Header, path: &Path, folder: &Path) -> Outcome {
    let schemes = kxs::schemes(header);
    if schemes.is_empty() {
        return Err(has_no(path, "extension schemes"));
    }
    let definitions = schemes.iter().flat_map(|scheme| &scheme.definitions);
    let unusable = definitions.filter(|definition| definition.status == Status::Unusable).count();
    if unusable > 0 {
        warn_about(
            path,
            format!("unusable definitions left out: {unusable}; `mxf validate` says why"),
        );
    }

    fs::create_dir_all(folder).map_err(|error| Error::from(error).in_file(folder))?;
    let registers = kxs::export(header);
    // All are written before any appears, since they refer to each other.
    let mut drafts = Vec::new();
    for register in &registers {
        let target = folder.join(register.file_name);
        let mut draft = OutputFile::create(&target, Some(path))?;
        draft
            .write_all(register.xml.as_bytes())
            .map_err(|error| Error::from(error).in_file(target))?;
        drafts.push(draft);
    }
    drafts.into_iter().try_for_each(OutputFile::commit)?;
    with_stdout(|out| {
        for register in &registers {
            let target = folder.join(register.file_name);
            writeln!(
                out,
                "{}: {} entries",
                printable(&target.to_string_lossy()),
                register.entries
            )?;
        }
        Ok(())
    })
}

fn warn_of_dark_data(header: &Header, path: &Path) {
    let sets = header.sets().filter(|set| set.class().is_none()).count();
    let properties = header.sets().flat_map(|set| set.properties());
    let properties = properties.filter(|property| property.definition().is_none()).count();
    if sets + properties > 0 {
        let counts = format!("sets: {sets}, properties: {properties}");
        warn_about(
            path,
            format!("no register describes some data ({counts}); give theirs with --registers"),
        );
    }
}
