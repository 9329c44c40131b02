//! Files that are held in memory: uploads, and the members of zip archives. Nothing is unpacked to disk.

use std::io::{Cursor, Read};
use std::sync::Arc;

use encoding_rs::{IBM866, WINDOWS_1251};

use super::cause::of_format;
use super::{Problem, encoding, limits};
use crate::lang::{Text, say};
use crate::maps::IndexMap;

type Zip = zip::ZipArchive<Cursor<Arc<[u8]>>>;

#[derive(Clone)]
enum Stored {
    Bytes(Arc<[u8]>),
    /// Unpacked each time that it is read.
    Zipped {
        archive: Zip,
        index: usize,
        size: u64,
    },
    Refused(Problem),
}

/// Files by name. A member's name is that of its archive, a slash, and its path there.
#[derive(Clone, Default)]
pub struct Bundle(IndexMap<String, Stored>);

/// What one archive, with those in it, has used of the limits.
#[derive(Default)]
struct Used {
    bytes: u64,
    members: usize,
}

/// Workbooks are zip files too, so an archive is known by its name.
pub fn is_archive(name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(_, extension)| extension.eq_ignore_ascii_case("zip"))
}

/// Hidden files, the locks that office programs keep beside open files, and what macOS adds to an archive.
pub fn is_litter(name: &str) -> bool {
    let is_hidden = name.starts_with('.') && !matches!(name, "." | "..");
    is_hidden || name.starts_with("~$") || matches!(name, "__MACOSX" | "Thumbs.db" | "desktop.ini")
}

impl Bundle {
    /// Adds a file, or the members of an archive. Past a limit, the whole archive is refused.
    pub fn add(&mut self, name: &str, bytes: Arc<[u8]>) {
        if !is_archive(name) {
            return self.insert(name.into(), Stored::Bytes(bytes));
        }
        let before = self.0.len();
        if let Err(problem) = self.add_archive(name, bytes, 1, &mut Used::default()) {
            self.0.truncate(before);
            self.insert(name.into(), Stored::Refused(problem));
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn size(&self, name: &str) -> u64 {
        match self.0.get(name) {
            Some(Stored::Bytes(bytes)) => bytes.len() as u64,
            Some(Stored::Zipped { size, .. }) => *size,
            _ => 0,
        }
    }

    pub fn is_refused(&self, name: &str) -> bool {
        matches!(self.0.get(name), Some(Stored::Refused(_)))
    }

    pub fn read(&self, name: &str) -> Result<Vec<u8>, Problem> {
        match self.0.get(name) {
            Some(Stored::Bytes(bytes)) => Ok(bytes.to_vec()),
            Some(Stored::Zipped { archive, index, size }) => unpack(archive, *index, *size, name),
            Some(Stored::Refused(problem)) => Err(problem.clone()),
            None => Err(Problem::new("file", say!("there is no file {name}", "нет файла {name}"))),
        }
    }

    /// A second file of one name gets a number, so that neither is lost.
    fn insert(&mut self, name: String, stored: Stored) {
        let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
        let unique = match self.0.contains_key(&name) {
            true => format!("{stem} ({}).{extension}", self.0.len() + 1),
            false => name,
        };
        self.0.insert(unique, stored);
    }

    /// Only a limit is an error. Anything else that is wrong costs one member.
    fn add_archive(&mut self, name: &str, bytes: Arc<[u8]>, depth: usize, used: &mut Used) -> Result<(), Problem> {
        let declared = declared_members(&bytes);
        used.count(declared, 0, name)?;
        let mut archive = match zip::ZipArchive::new(Cursor::new(bytes)) {
            Ok(archive) => archive,
            Err(error) => {
                self.insert(name.into(), Stored::Refused(damaged(name, of_format(error))));
                return Ok(());
            }
        };
        used.count(archive.len().saturating_sub(declared), 0, name)?;
        if archive.len() < declared {
            self.insert(name.into(), Stored::Refused(repeated_names(name)));
        }
        let mut members: Vec<_> = (0..archive.len()).filter_map(|index| member(&mut archive, index)).collect();
        members.sort_by(|a, b| a.0.cmp(&b.0));
        for (path, stored) in members {
            let is_long = path.len() > limits::NAME_BYTES;
            let path = format!("{name}/{}", limits::name(&path));
            match stored {
                _ if is_long => self.insert(path.clone(), Stored::Refused(long_name(&path))),
                Ok((_, size)) if size > limits::FILE_BYTES => {
                    encoding::check_size(&path, size)
                        .err()
                        .into_iter()
                        .for_each(|problem| self.insert(path.clone(), Stored::Refused(problem)));
                }
                Ok(_) if is_archive(&path) && depth == limits::ARCHIVE_DEPTH => {
                    self.insert(path.clone(), Stored::Refused(too_deep(&path)))
                }
                Ok((index, size)) if is_archive(&path) => {
                    used.count(0, size, name)?;
                    match unpack(&archive, index, size, &path) {
                        Ok(bytes) => self.add_archive(&path, bytes.into(), depth + 1, used)?,
                        Err(problem) => self.insert(path, Stored::Refused(problem)),
                    }
                }
                Ok((index, size)) => {
                    used.count(0, size, name)?;
                    self.insert(path, Stored::Zipped { archive: archive.clone(), index, size });
                }
                Err(error) => self.insert(path.clone(), Stored::Refused(damaged(&path, of_format(error)))),
            }
        }
        Ok(())
    }
}

impl Used {
    fn count(&mut self, members: usize, bytes: u64, name: &str) -> Result<(), Problem> {
        (self.members, self.bytes) = (self.members + members, self.bytes.saturating_add(bytes));
        if self.members <= limits::ARCHIVE_MEMBERS && self.bytes <= limits::ARCHIVE_BYTES {
            return Ok(());
        }
        let (members, size) = (limits::ARCHIVE_MEMBERS, limits::ARCHIVE_BYTES >> 20);
        let message = say!(
            "{name} holds more than the limit of {members} files, or of {size} MiB once unpacked",
            "в {name} больше предела: {members} файлов или {size} МиБ после распаковки"
        );
        Err(Problem::new("limit", message).help(say!("Split it into smaller archives.", "Разделите архив на части.")))
    }
}

fn long_name(path: &str) -> Problem {
    let limit = limits::NAME_BYTES;
    Problem::new(
        "limit",
        say!("{path}: the name is past the limit of {limit} bytes", "{path}: имя длиннее предела в {limit} байт"),
    )
}

/// A member's path, with its position and size. `None` for a folder or litter.
fn member(archive: &mut Zip, index: usize) -> Option<(String, zip::result::ZipResult<(usize, u64)>)> {
    let listed = archive.name_for_index(index).and_then(Result::ok).map(|name| name.to_string()).unwrap_or_default();
    let (path, stored) = match archive.by_index_raw(index) {
        Ok(file) => (decode_name(file.name_raw()).unwrap_or(listed), Ok((index, file.size()))),
        Err(error) => (listed, Err(error)),
    };
    let path = path.replace('\\', "/");
    (!path.ends_with('/') && !path.split('/').any(is_litter)).then_some((path, stored))
}

/// Russian Windows writes names in the code page of DOS, and some programs in that of Windows. Neither says so.
/// `None` for a Western name, whose few accents the archive's own default reads.
fn decode_name(raw: &[u8]) -> Option<String> {
    if let Ok(name) = std::str::from_utf8(raw) {
        return Some(name.into());
    }
    let is_accent = |pair: &[u8]| pair.iter().any(u8::is_ascii_lowercase) && !pair.is_ascii();
    if raw.windows(2).any(is_accent) && !raw.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii())) {
        return None;
    }
    let [dos, windows] =
        [IBM866, WINDOWS_1251].map(|encoding| encoding.decode_without_bom_handling(raw).0.into_owned());
    let russian = |name: &str| name.chars().filter(|letter| matches!(letter, 'А'..='я' | 'ё' | 'Ё' | '№')).count();
    Some(if russian(&windows) > russian(&dos) { windows } else { dos })
}

/// How many members the archive's last record counts. The reader keeps only one of those that share a name.
fn declared_members(bytes: &[u8]) -> usize {
    let tail = &bytes[bytes.len().saturating_sub(66 << 10)..];
    let record = memchr::memmem::rfind(tail, b"PK\x05\x06").and_then(|at| tail.get(at + 10..at + 12));
    record.map_or(0, |count| u16::from_le_bytes([count[0], count[1]]).into())
}

fn unpack(archive: &Zip, index: usize, size: u64, name: &str) -> Result<Vec<u8>, Problem> {
    let mut archive = archive.clone();
    let file = archive.by_index(index).map_err(|error| damaged(name, of_format(error)))?;
    let mut bytes = Vec::new();
    // The limits were checked on the size that it declares.
    file.take(size + 1).read_to_end(&mut bytes).map_err(|error| damaged(name, of_format(error)))?;
    if bytes.len() as u64 == size {
        Ok(bytes)
    } else {
        Err(damaged(name, say!("its size is not the declared one", "размер не совпадает с указанным в архиве")))
    }
}

fn damaged(name: &str, cause: Text) -> Problem {
    Problem::new("archive", say!(with cause; "cannot unpack {name}: {cause}", "не удаётся распаковать {name}: {cause}"))
        .help(say!(
            "It is damaged, locked with a password, or packed by a rare method. Ask for an ordinary zip archive.",
            "Файл повреждён, закрыт паролем или сжат редким методом. Запросите обычный архив zip."
        ))
}

fn repeated_names(name: &str) -> Problem {
    let message = say!(
        "{name} has several files of one name, and only the last of them is read",
        "в {name} несколько файлов с одним именем; прочитан только последний"
    );
    Problem::new("archive", message)
        .help(say!("Ask for the archive to be made anew.", "Попросите собрать архив заново."))
}

fn too_deep(name: &str) -> Problem {
    let depth = limits::ARCHIVE_DEPTH;
    let message = say!(
        "{name} is not opened: archives may lie {depth} deep at most",
        "{name} не открыт: допускается не более {depth} уровней вложенности архивов"
    );
    Problem::new("limit", message).help(say!("Unpack it yourself.", "Распакуйте его отдельно."))
}
