package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"sync"

	"github.com/klauspost/compress/zstd"
)

// formatVersion is the first byte of every stored value. In version 1 the rest is JSON in a Zstandard frame.
// A new field needs no new version; a change of meaning does, and every older version must stay readable.
const formatVersion = 1

// The options are constants that the library accepts, so neither constructor can fail.
var (
	compressor = sync.OnceValue(func() *zstd.Encoder {
		encoder, _ := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithWindowSize(1<<20), zstd.WithLowerEncoderMem(true))
		return encoder
	})
	decompressor = sync.OnceValue(func() *zstd.Decoder {
		decoder, _ := zstd.NewReader(nil)
		return decoder
	})
)

func pack(data []byte) []byte { return compressor().EncodeAll(data, []byte{formatVersion}) }

func unpack(stored []byte) ([]byte, error) {
	if len(stored) == 0 {
		return nil, errors.New("a stored value is empty")
	}
	if stored[0] != formatVersion {
		return nil, fmt.Errorf("a stored value has format %d, which only a newer release of Leeway reads", stored[0])
	}
	data, err := decompressor().DecodeAll(stored[1:], nil)
	if err != nil {
		return nil, fmt.Errorf("decompress a stored value: %w", err)
	}
	return data, nil
}

func decode[T any](stored []byte) (*T, error) {
	data, err := unpack(stored)
	if err != nil {
		return nil, err
	}
	value := new(T)
	if err := json.Unmarshal(data, value); err != nil {
		return nil, fmt.Errorf("decode a stored value: %w", err)
	}
	return value, nil
}
