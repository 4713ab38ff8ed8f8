//! Every sequence format gives what the FASTA of its sequences gives, and prose stays prose.

use crate::*;

pub(crate) const FASTA: &str = ">one\nGATTACAGGCTTAACCGTAGCATC\n>two\nTTGACC\n";
pub(crate) const FASTQ: &str = "@one lane 1\nGATTACAGGCTT\nAACCGTAGCATC\n+one\n@IIIIIIIIIII\n+IIIIIIIIIII\n\
    @two\nTTGACC\n+\n>>>>>>\n";
pub(crate) const GENBANK: &str = "\
LOCUS       one     24 bp    DNA     linear   SYN 01-JAN-2020
DEFINITION  A made-up record, whose text has the word
            ORIGIN in it.
FEATURES             Location/Qualifiers
     CDS             1..24
                     /translation=\"DYRLNRSI\"
ORIGIN      
        1 gattacaggc ttaaccgtag
       21 catc
//

LOCUS       two      6 bp    DNA
ORIGIN
        1 ttgacc
//
";
pub(crate) const EMBL: &str = "\
ID   one; SV 1; linear; genomic DNA; STD; SYN; 24 BP.
XX
SQ   Sequence 24 BP;
     gattacaggc ttaaccgtag        20
     catc                         24
//
ID   two; SV 1; linear; genomic DNA; STD; SYN; 6 BP.
SQ   Sequence 6 BP;
     ttgacc                        6
//
";

fn error(name: &str, content: &str) -> String {
    load_with(&[(name, content.as_bytes())], |_| {}).unwrap_err().to_string()
}

#[test]
fn each_format_gives_the_same_records_however_it_is_saved() {
    type Save = fn(&str) -> Vec<u8>;
    let ways: [Save; 6] = [
        |text| text.into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| format!("\u{FEFF}\n{}", text.trim_end()).into(),
        |text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
        |text| utf16(text, u16::to_be_bytes),
        |text| gzip(text.as_bytes()),
    ];
    for (text, save) in
        [FASTA, FASTQ, GENBANK, EMBL].into_iter().flat_map(|text| ways.map(|way| (text, way)))
    {
        let inputs = load(&[("unnamed", &save(text))]);
        assert_eq!(
            inputs.symbols(),
            Symbols::Narrow(vec![b"GATTACAGGCTTAACCGTAGCATC", b"TTGACC"]),
            "{text}"
        );
        assert_eq!(record(&inputs, 1, 2..4), ("two", 2, Strand::Forward));
        assert!(inputs.notes().iter().all(|note| note.contains("UTF-16")), "{:?}", inputs.notes());
    }
    assert_eq!(load(&[("misnamed.fa", FASTQ.as_bytes())]).count(), 2);
}

#[test]
fn uniprot_and_genpept_state_that_they_hold_proteins() {
    let uniprot =
        "ID   X_HUMAN   Reviewed;   5 AA.\nAC   P1;\nSQ   SEQUENCE   5 AA;\n     GANTC\n//\n";
    let genpept = "LOCUS       X    5 aa    linear\nORIGIN\n        1 gantc\n//\n";
    for text in [uniprot, genpept] {
        let inputs = load(&[("unnamed", text.as_bytes())]);
        assert_eq!((inputs.symbols(), inputs.notes()), (Symbols::Narrow(vec![b"GANTC"]), &[][..]));
    }
}

#[test]
fn a_file_that_is_cut_off_is_an_error_with_its_line() {
    for (text, cause) in [
        (&FASTQ[..FASTQ.len() - 3], "line 10 is not FASTQ: the file ends within a record"),
        (&GENBANK[..GENBANK.len() - 5], "line 14 is not GenBank: the file ends before"),
        (&EMBL[..EMBL.len() - 3], "line 9 is not EMBL: the file ends before"),
        (&FASTQ.replace(">>>>>>", ">>>>>>>"), "one quality for each base"),
        (&GENBANK.replacen("//\n", "", 1), "before the last has ended"),
    ] {
        assert!(error("cut", text).contains(cause), "{}", error("cut", text));
    }
}

#[test]
fn prose_that_starts_like_a_format_stays_prose() {
    for (prose, is_doubtful) in [
        ("@ana see you at nine\nFine.\n+1\nAgreed\n", false),
        ("@ana\nFine\n+\nOkay\n", true),
        ("ID card lost\nLOCUS of control\n", false),
        ("ID   NAME\n1    Ana\n", false),
        ("LOCUS of control is a term.\nORIGIN stories vary.\n//\n", false),
        ("# Title\n\n> A quotation\n\nAnd what we made of it, at length.\n", false),
        (">Can you sign it by Friday?\nOK\n", true),
        (">Did you feed the\ncat\n", true),
        (">hello\nthese words are all in lower case and have no stops\n", false),
        ("> Thanks\n----------------------------------------------\nBest wishes, Ana\n", false),
    ] {
        let inputs = load(&[("mail", prose.as_bytes())]);
        assert_eq!(inputs.symbols(), Symbols::Narrow(vec![prose.as_bytes()]), "{prose}");
        assert_eq!(
            inputs.notes().concat().contains("as text (--format fast"),
            is_doubtful,
            "{prose}"
        );
    }
}

#[test]
fn the_whole_file_decides() {
    let start =
        format!(">x\n{}", "GATTACAGGCTTAACCGTAGCATCGATTACAGGCTTAACCGTAGCATC\n".repeat(2000));
    let letter =
        start.clone() + &"That is the sequence, and the rest of this is prose.\n".repeat(4000);
    assert_eq!(codes(&load(&[("letter", letter.as_bytes())]))[0].len(), letter.len());
    assert!(
        error("damaged", &(start + "GATTACAGGCTTAACCGTAG?ATC\n"))
            .contains("line 2002 is not FASTA")
    );

    let short = load(&[("short", b">a\nCNGRCG\n")]);
    assert!(short.notes()[0].contains("reading it as FASTA (--format text"), "{:?}", short.notes());
}

#[test]
fn a_container_is_named_with_what_to_do() {
    for (content, words) in [
        (&b"PK\x03\x04\0\0word/document.xml"[..], ["docx", "plain text"]),
        (b"PK\x03\x04\0\0a.txt", ["zip", "unpack"]),
        (b"%PDF-1.4\nall of this is ASCII\n", ["PDF", "pdftotext"]),
        (&gzip(b"BAM\x01\0\0\0\0"), ["BAM", "samtools"]),
        (b"\x43\x27\x41\x1A\0\0\0\0", ["2bit", "twoBitToFa"]),
    ] {
        let notes = load(&[("blob", b"\0\x01\x02"), ("file", content)]).notes().concat();
        assert!(words.iter().all(|word| notes.contains(word)), "{notes}");
    }
}

#[test]
fn a_circular_record_gets_a_note() {
    for (record, is_circular) in [
        ("LOCUS p1 4 bp DNA circular\nORIGIN\n 1 acgt\n//\n", true),
        ("LOCUS circular 4 bp DNA linear\nORIGIN\n 1 acgt\n//\n", false),
        ("ID   p1; SV 1; circular; DNA; 4 BP.\nSQ   Sequence\n     acgt 4\n//\n", true),
    ] {
        let notes = load(&[("plasmid", record.as_bytes())]).notes().concat();
        assert_eq!(notes.contains("record 1 (p1) is circular"), is_circular, "{notes}");
        assert_eq!(notes.is_empty(), !is_circular);
    }
}
