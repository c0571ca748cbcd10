// Package upload opens what a user hands to an importer: it unpacks archives
// within limits and decodes text, so that no format has to.
package upload

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"leeway/internal/problem"
)

// The limits on one import.
const (
	// MaxBytes bounds a file, and all that an archive and the workbooks in it expand to.
	MaxBytes = 128 << 20
	// MaxEntries bounds the entries of an archive and of the workbooks in it, together.
	MaxEntries = 1000
)

// File is a name, which may be empty, and bytes. A zip archive stands for a folder.
type File struct {
	Name string
	Data []byte
}

// Label names the file in a message.
func (f File) Label() string { return cmp.Or(f.Name, "the file") }

// Ext returns the name's extension in lower case, with its dot.
func (f File) Ext() string { return strings.ToLower(path.Ext(f.Name)) }

// IsZip reports whether the file is a zip archive, as a workbook also is.
func (f File) IsZip() bool {
	return bytes.HasPrefix(f.Data, []byte("PK\x03\x04")) || bytes.HasPrefix(f.Data, []byte("PK\x05\x06"))
}

// Invalidf returns a mistake that concerns the file as a whole.
func (f File) Invalidf(format string, args ...any) error {
	return problem.Invalidf("", "%s: %s", f.Label(), fmt.Sprintf(format, args...))
}

// Unpacker counts what it expands against the limits, so that nested archives share them.
type Unpacker struct {
	bytes   uint64
	entries int
}

// Unpack returns an archive's files in the order of their names, less those that
// operating systems and editors leave behind. Any other file is returned as it is.
func (u *Unpacker) Unpack(file File) ([]File, error) {
	if !file.IsZip() {
		return []File{file}, nil
	}
	archive, err := zip.NewReader(bytes.NewReader(file.Data), int64(len(file.Data)))
	if err != nil {
		return nil, file.Invalidf("the zip archive is damaged or cut short (%v)", err)
	}
	if u.entries += len(archive.File); u.entries > MaxEntries {
		return nil, file.Invalidf("the archive has more than %d entries", MaxEntries)
	}
	// The declared sizes can be trusted: archive/zip refuses an entry that outgrows its own.
	for _, entry := range archive.File {
		if u.bytes += min(entry.UncompressedSize64, MaxBytes+1); u.bytes > MaxBytes {
			return nil, file.Invalidf("the archive expands to more than %d MiB", MaxBytes>>20)
		}
	}
	var files []File
	for _, entry := range archive.File {
		name := strings.ToValidUTF8(strings.ReplaceAll(entry.Name, `\`, "/"), "?")
		if strings.HasSuffix(name, "/") || IsLitter(name) {
			continue
		}
		data, err := readEntry(entry)
		if err != nil {
			return nil, file.Invalidf("cannot unpack %q: %v", name, err)
		}
		files = append(files, File{Name: name, Data: data})
	}
	slices.SortStableFunc(files, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	return files, nil
}

// Folder returns the files of an archive that keeps to the limits.
func (f File) Folder() (fs.FS, error) {
	if !f.IsZip() {
		return nil, f.Invalidf("this is a single file; give the whole folder, or a zip of it")
	}
	if _, err := new(Unpacker).Unpack(f); err != nil {
		return nil, err
	}
	return zip.NewReader(bytes.NewReader(f.Data), int64(len(f.Data)))
}

// IsLitter reports whether a path names a hidden file, a lock file or a thumbnail cache.
func IsLitter(name string) bool {
	base := path.Base(name)
	return strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$") || strings.Contains(name, "__MACOSX/") ||
		strings.EqualFold(base, "Thumbs.db") || strings.EqualFold(base, "desktop.ini")
}

func readEntry(entry *zip.File) ([]byte, error) {
	const encrypted = 1
	if entry.Flags&encrypted != 0 {
		return nil, errors.New("it is protected by a password")
	}
	reader, err := entry.Open()
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	return io.ReadAll(reader)
}

// Pack returns a zip archive of the files.
func Pack(files ...File) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, file := range files {
		entry, err := archive.Create(file.Name)
		if err != nil {
			return nil, err
		}
		if _, err := entry.Write(file.Data); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
