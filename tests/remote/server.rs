//! An HTTP server on loopback that serves ranges of a folder's files, and fails when it is told to.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::net::{TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

/// How one request is answered.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "the benchmark only delays")]
pub(crate) enum Answer {
    Serve,
    After(Duration),
    /// With a body that repeats the request, as S3 does when it refuses a signature.
    Status(u16),
    HangUp,
    /// Half of the body, and then it hangs up.
    Half,
    /// As `Half` or `Serve`, from a server that has no ETags.
    Untagged {
        half: bool,
    },
    WholeFile,
    OtherVersion,
}

pub(crate) struct Server {
    /// Such as `http://127.0.0.1:4321`.
    pub(crate) url: String,
    requests: Arc<Mutex<Vec<String>>>,
}

impl Server {
    /// `script` says how to answer each request, by its number from 0.
    pub(crate) fn start(
        folder: &Path,
        script: impl Fn(usize) -> Answer + Send + Sync + 'static,
    ) -> io::Result<Self> {
        let listener = TcpListener::bind("127.0.0.1:0")?;
        let url = format!("http://{}", listener.local_addr()?);
        let requests = Arc::new(Mutex::new(Vec::new()));
        let site = Arc::new(Site { folder: folder.to_owned(), requests: requests.clone(), script });
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let site = site.clone();
                thread::spawn(move || site.serve(stream));
            }
        });
        Ok(Self { url, requests })
    }

    /// The head of each request since the last call.
    pub(crate) fn take_requests(&self) -> Vec<String> {
        std::mem::take(&mut self.requests.lock().unwrap())
    }
}

struct Site<F> {
    folder: PathBuf,
    requests: Arc<Mutex<Vec<String>>>,
    script: F,
}

impl<F: Fn(usize) -> Answer> Site<F> {
    fn serve(&self, mut stream: TcpStream) -> io::Result<()> {
        stream.set_nodelay(true)?;
        let mut input = BufReader::new(stream.try_clone()?);
        loop {
            let mut request = String::new();
            while !request.ends_with("\r\n\r\n") {
                if input.read_line(&mut request)? == 0 {
                    return Ok(());
                }
            }
            let mut requests = self.requests.lock().unwrap();
            let answer = (self.script)(requests.len());
            requests.push(request.clone());
            drop(requests);
            self.answer(&request, answer, &mut stream)?;
        }
    }

    fn answer(&self, request: &str, answer: Answer, out: &mut TcpStream) -> io::Result<()> {
        let target = request.split([' ', '?']).nth(1).unwrap_or_default();
        let file = File::open(self.folder.join(target.rsplit('/').next().unwrap_or_default()));
        let mut file = match (answer, file) {
            (Answer::HangUp, _) => return Err(io::ErrorKind::ConnectionAborted.into()),
            (Answer::Status(status), _) => return refuse(status, request, out),
            (_, Ok(file)) if file.metadata()?.is_file() => file,
            _ => return refuse(404, request, out),
        };
        if let Answer::After(delay) = answer {
            thread::sleep(delay);
        }
        let size = file.metadata()?.len();
        let asked = range_of(request).filter(|_| !matches!(answer, Answer::WholeFile));
        let (start, end) = asked.map_or((0, size), |(start, end)| (start, end.min(size)));
        let mut head = match asked {
            Some(_) if start >= size => return refuse(416, request, out),
            Some(_) => format!("206 Partial\r\nContent-Range: bytes {start}-{}/{size}", end - 1),
            None => "200 OK".to_owned(),
        };
        head += match answer {
            Answer::Untagged { .. } => "",
            Answer::OtherVersion => "\r\nETag: \"2\"",
            _ => "\r\nETag: \"1\"",
        };
        head += "\r\nAccept-Ranges: bytes\r\nLast-Modified: Mon, 01 Jan 2024 00:00:00 GMT";
        let length = end - start;
        out.write_all(format!("HTTP/1.1 {head}\r\nContent-Length: {length}\r\n\r\n").as_bytes())?;
        file.seek(SeekFrom::Start(start))?;
        if matches!(answer, Answer::Half | Answer::Untagged { half: true }) {
            io::copy(&mut file.take(length / 2), out)?;
            return Err(io::ErrorKind::ConnectionAborted.into());
        }
        io::copy(&mut file.take(length), out).map(drop)
    }
}

fn range_of(request: &str) -> Option<(u64, u64)> {
    let request = request.to_lowercase();
    let (first, last) = request.split_once("\nrange: bytes=")?.1.lines().next()?.split_once('-')?;
    Some((first.parse().ok()?, last.parse().map_or(u64::MAX, |last: u64| last + 1)))
}

fn refuse(status: u16, body: &str, out: &mut TcpStream) -> io::Result<()> {
    write!(out, "HTTP/1.1 {status} No\r\nContent-Length: {}\r\n\r\n{body}", body.len())
}
