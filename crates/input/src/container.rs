//! Formats that we recognise but do not read, so that a note can name them and say what to do.

pub(crate) struct Container {
    /// What the file is, to follow "is".
    pub(crate) kind: &'static str,
    pub(crate) advice: &'static str,
}

const UNPACK: &str = "unpack it, and name the files or their folder";
const SAVE_AS_TEXT: &str = "save it as plain text first";
const SAMTOOLS: &str = "convert it first, with samtools fasta";
const TO_FASTA: &str = "convert it to FASTA first";

pub(crate) fn recognise(bytes: &[u8]) -> Option<Container> {
    // A zip archive has the names of its files in plain bytes.
    let holds = |name: &str| memchr::memmem::find(bytes, name.as_bytes()).is_some();
    let starts = |magic: &[u8]| bytes.starts_with(magic);
    let is_zip = starts(b"PK\x03\x04");
    let (kind, advice) = match () {
        () if is_zip && holds("word/document") => ("a Word document (docx)", SAVE_AS_TEXT),
        () if is_zip && (holds("[Content_Types].xml") || holds("mimetypeapplication/")) => {
            ("an office document or an e-book", SAVE_AS_TEXT)
        }
        () if is_zip => (
            "a zip archive or an office document",
            "unpack an archive, and save a document as plain text",
        ),
        () if starts(b"%PDF-") => {
            ("a PDF document", "extract its text first, such as with pdftotext")
        }
        () if starts(b"\xD0\xCF\x11\xE0") => ("an office document", SAVE_AS_TEXT),
        () if starts(b"{\\rtf") => ("an RTF document", SAVE_AS_TEXT),
        () if bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0) => {
            ("a tar archive", UNPACK)
        }
        () if starts(b"7z\xBC\xAF") => ("a 7z archive", UNPACK),
        () if starts(b"Rar!\x1A") => ("a RAR archive", UNPACK),
        () if starts(b"\x04\x22\x4D\x18") => ("compressed with lz4", "unpack it first"),
        () if starts(b"BAM\x01") => ("a BAM file", SAMTOOLS),
        () if starts(b"CRAM") && bytes.get(4).is_some_and(|&version| version < 9) => {
            ("a CRAM file", SAMTOOLS)
        }
        () if starts(b"@HD\tVN:") || starts(b"@SQ\tSN:") => ("a SAM file", SAMTOOLS),
        () if starts(b"\x43\x27\x41\x1A") || starts(b"\x1A\x41\x27\x43") => {
            ("a 2bit file", "convert it first, with twoBitToFa")
        }
        () if starts(b"CLUSTAL ") => ("a Clustal alignment", TO_FASTA),
        () if starts(b"# STOCKHOLM 1") => ("a Stockholm alignment", TO_FASTA),
        () => return None,
    };
    Some(Container { kind, advice })
}
