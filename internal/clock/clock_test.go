package clock

import "testing"

func TestParseTakesEverySpellingOfRFC3339(t *testing.T) {
	for _, text := range []string{"2027-03-01T06:00:00Z", "2027-03-01 06:00:00Z", "2027-03-01t06:00:00z", "2027-03-01 07:00:59.9+01:00"} {
		if minute, err := Parse(text); err != nil || minute.String() != "2027-03-01T06:00:00Z" {
			t.Errorf("%q is %v, %v", text, minute, err)
		}
	}
	for _, text := range []string{"", "2027-03-01", "2027-03-01 06:00:00", "2027-03-01  06:00:00Z", "2027-03-01T06:00:00 01:00"} {
		if minute, err := Parse(text); err == nil {
			t.Errorf("%q is taken for %v", text, minute)
		}
	}
}
