package spec

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"
	"golang.org/x/text/encoding/unicode"

	"leeway/internal/problem"
)

// Clean returns a body as one JSON value in UTF-8, with no key repeated and
// with whole numbers such as 30.0 written as integers. Its error is a Malformed or a problem.Invalid.
func Clean(body []byte) ([]byte, error) {
	text := toUTF8(body)
	if len(bytes.TrimSpace(text)) == 0 {
		return nil, Malformed("the body is empty; send a JSON object")
	}
	decoder := jsontext.NewDecoder(bytes.NewBuffer(text))
	c := cleaner{text: text, decoder: decoder}
	for tokens := 0; tokens == 0 || decoder.StackDepth() > 0; tokens++ {
		if tokens > maxTokens {
			return nil, problem.Invalidf("", "the request holds more than %d values", maxTokens)
		}
		if decoder.StackDepth() > maxDepth {
			return nil, problem.Invalidf("", "the request nests more than %d levels deep", maxDepth)
		}
		if err := c.readToken(); err != nil {
			return nil, err
		}
	}
	end := int(decoder.InputOffset())
	if rest := bytes.TrimLeft(text[end:], " \t\r\n"); len(rest) > 0 {
		return nil, malformedAt(text, len(text)-len(rest), "more follows the end of the request")
	}
	if c.copied == 0 {
		return text, nil
	}
	return append(c.cleaned, text[c.copied:]...), nil
}

// cleaner copies a text only once it has a number to rewrite. Then cleaned stands for text[:copied].
type cleaner struct {
	text, cleaned []byte
	copied        int
	decoder       *jsontext.Decoder
}

func (c *cleaner) readToken() error {
	if c.decoder.PeekKind() == '0' {
		return c.readNumber()
	}
	if _, err := c.decoder.ReadToken(); err != nil {
		return syntaxError(c.text, err)
	}
	return nil
}

func (c *cleaner) readNumber() error {
	number, err := c.decoder.ReadValue()
	if err != nil {
		return syntaxError(c.text, err)
	}
	if !bytes.ContainsAny(number, ".eE") && len(number) < 20 {
		return nil
	}
	value, err := strconv.ParseFloat(string(number), 64)
	if err != nil {
		return problem.Invalidf(string(c.decoder.StackPointer()), "the number is too large")
	}
	if end := int(c.decoder.InputOffset()); value == math.Trunc(value) && math.Abs(value) < 1<<53 {
		c.cleaned = strconv.AppendInt(append(c.cleaned, c.text[c.copied:end-len(number)]...), int64(value), 10)
		c.copied = end
	}
	return nil
}

// toUTF8 drops a byte-order mark and converts UTF-16. JSON starts with ASCII, so a zero byte betrays UTF-16 that has no mark.
func toUTF8(body []byte) []byte {
	var order unicode.Endianness
	switch {
	case len(body) < 2:
		return body
	case body[0] == 0xFF && body[1] == 0xFE, body[0] != 0 && body[1] == 0:
		order = unicode.LittleEndian
	case body[0] == 0xFE && body[1] == 0xFF, body[0] == 0 && body[1] != 0:
		order = unicode.BigEndian
	default:
		return bytes.TrimPrefix(body, []byte("\uFEFF"))
	}
	text, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(body)
	if err != nil {
		return body
	}
	return text
}

func syntaxError(text []byte, err error) error {
	syntax, ok := errors.AsType[*jsontext.SyntacticError](err)
	if !ok || errors.Is(err, io.ErrUnexpectedEOF) {
		return malformedAt(text, len(text), "it ends too soon")
	}
	if errors.Is(err, jsontext.ErrDuplicateName) {
		return problem.Invalidf(string(syntax.JSONPointer), "the field %q is given twice", syntax.JSONPointer.LastToken())
	}
	offset := min(int(syntax.ByteOffset), len(text))
	if r, size := utf8.DecodeRune(text[offset:]); r == utf8.RuneError && size == 1 {
		return malformedAt(text, offset, "the text is not UTF-8; save it as UTF-8")
	}
	return malformedAt(text, offset, syntax.Err.Error())
}

func malformedAt(text []byte, offset int, cause string) error {
	before := text[:offset]
	line, column := 1+bytes.Count(before, []byte("\n")), 1+utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])
	return Malformed(fmt.Sprintf("the body is not JSON at line %d, column %d: %s", line, column, cause))
}
