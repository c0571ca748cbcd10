package airports

import (
	"math"
	"strings"
	"testing"
	"time"
)

func TestLookupByEitherCode(t *testing.T) {
	for _, code := range []string{"CPH", "EKCH"} {
		got, ok := Lookup(code)
		if !ok || got.ICAO != "EKCH" || got.IATA != "CPH" || got.TimeZone != "Europe/Copenhagen" ||
			math.Abs(got.Latitude-55.62) > 0.01 || math.Abs(got.Longitude-12.66) > 0.01 {
			t.Errorf("Lookup(%s) = %+v, %v", code, got, ok)
		}
	}
	for _, code := range []string{"BSL", "MLH", "EAP"} {
		if got, _ := Lookup(code); got.ICAO != "LFSB" {
			t.Errorf("Lookup(%s) = %+v, want Basel-Mulhouse", code, got)
		}
	}
	for _, code := range []string{"", "A", "cph", "CPH\tEKCH", "\n", "ZZZZZ"} {
		if got, ok := Lookup(code); ok {
			t.Errorf("Lookup(%q) = %+v, want nothing", code, got)
		}
	}
}

func TestEveryRowIsFoundAndSound(t *testing.T) {
	zones := map[string]bool{}
	for line := range strings.Lines(byIATA + byICAO) {
		code, _, _ := strings.Cut(line, "\t")
		got, ok := Lookup(code)
		if !ok || got.Name == "" || math.Abs(got.Latitude) > 90 || math.Abs(got.Longitude) > 180 || got.Latitude == 0 && got.Longitude == 0 {
			t.Fatalf("Lookup(%s) = %+v, %v", code, got, ok)
		}
		zones[got.TimeZone] = true
	}
	for zone := range zones {
		if _, err := time.LoadLocation(zone); err != nil || zone == "" {
			t.Errorf("zone %q: %v", zone, err)
		}
	}
}
