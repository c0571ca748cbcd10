package upload

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"

	"leeway/internal/problem"
)

// Encoding returns the text encoding of a name such as windows-1250, cp850 or shift_jis.
func Encoding(name string) (encoding.Encoding, error) {
	if found, err := htmlindex.Get(name); err == nil {
		return found, nil
	}
	if found, err := ianaindex.IANA.Encoding(name); err == nil && found != nil {
		return found, nil
	}
	return nil, fmt.Errorf("%q is not an encoding such as utf-8, windows-1250 or shift_jis", name)
}

var (
	lineEnds  = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "")
	codeFence = regexp.MustCompile("(?m)^```\\w*[ \t]*$")
)

// Text decodes the file, and ends every line with "\n". A byte-order mark outranks declared,
// which may be nil. With neither, what is not UTF-8 is read as Windows-1252, with a warning.
func (f File) Text(declared encoding.Encoding, notes *problem.List) (string, error) {
	data := f.Data
	if marked := markedEncoding(data); marked != nil {
		declared = marked
	}
	if declared != nil && declared != unicode.UTF8 {
		var err error
		if data, err = declared.NewDecoder().Bytes(data); err != nil {
			return "", f.Invalidf("cannot decode the text: %v", err)
		}
	}
	text := lineEnds.Replace(string(data))
	if text = strings.TrimRight(text, "\x00"); strings.ContainsRune(text, 0) {
		return "", f.Invalidf("this is not a text file")
	}
	if !utf8.ValidString(text) {
		text = f.asWindows1252(text, notes)
	}
	if strings.HasPrefix(strings.TrimSpace(text), "```") {
		text = codeFence.ReplaceAllString(text, "")
	}
	return text, nil
}

// markedEncoding recognises a byte-order mark, or UTF-16 by the zero bytes of its first letters.
func markedEncoding(data []byte) encoding.Encoding {
	zerosAt := func(i int) bool {
		return len(data) >= 4 && data[i] == 0 && data[i+2] == 0 && data[1-i] != 0 && data[3-i] != 0
	}
	switch {
	case bytes.HasPrefix(data, []byte("\ufeff")):
		return unicode.UTF8
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), zerosAt(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), zerosAt(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// asWindows1252 decodes byte by byte what is not UTF-8, which also mends a file edited in both encodings.
func (f File) asWindows1252(text string, notes *problem.List) string {
	var out strings.Builder
	first := -1
	for i := 0; i < len(text); {
		letter, size := utf8.DecodeRuneInString(text[i:])
		if letter == utf8.RuneError && size == 1 {
			letter = charmap.Windows1252.DecodeByte(text[i])
			if first < 0 {
				first = out.Len()
			}
		}
		out.WriteRune(letter)
		i += size
	}
	text = out.String()
	start := strings.LastIndexAny(text[:first], "\n\t,;\" ") + 1
	word, _, _ := strings.Cut(text[start:], "\n")
	notes.Warnf("", "%s, line %d: the text is not UTF-8 and was read as Windows-1252, giving %.24q; if that is wrong, %s",
		f.Label(), 1+strings.Count(text[:first], "\n"), word, Advice("encoding", "its code page, such as windows-1250"))
	return text
}

// Advice tells how to set an option, under its name over HTTP and as a flag.
func Advice(option, values string) string {
	return fmt.Sprintf("set %s (--%s) to %s", option, strings.ReplaceAll(option, "_", "-"), values)
}

// Locator says where in the user's files the part of a request at a JSON pointer came from, or returns "".
type Locator func(pointer string) string
