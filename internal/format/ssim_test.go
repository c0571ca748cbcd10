package format_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"leeway/internal/format"
	"leeway/internal/job"
	"leeway/internal/testkit"
)

// ssimLeg writes a leg record for the weekdays of March 2027. From and to are an airport, a time and an offset.
func ssimLeg(number, sequence int, from, to, onward string) string {
	ends := func(end string) string { return end[:7] + end[3:] + "  " }
	return fmt.Sprintf("%-137s%-35s%s", fmt.Sprintf("3 XX %4d01%02dJ01MAR2731MAR2712345   %s%s320", number, sequence, ends(from), ends(to)), onward, "C12Y150VV1")
}

func ssimFile(timeMode string, legs ...string) string {
	return "1AIRLINE STANDARD SCHEDULE DATA SET\n2" + timeMode + "XX          01MAR2731MAR27\n" + strings.Join(legs, "\n") + "\n5 XX\n"
}

// ssimDay brings two aircraft to CPH. The second to land is given the first flight out, which has two legs and ends after midnight.
var ssimDay = []string{
	ssimLeg(1, 1, "OSL0600+0100", "CPH0700+0100", ""),
	ssimLeg(2, 1, "LHR0500+0000", "CPH0750+0100", "XX    3"),
	ssimLeg(3, 1, "CPH0900+0100", "ARN1000+0100", ""),
	ssimLeg(3, 2, "ARN2330+0100", "HEL0130+0200", ""),
	ssimLeg(4, 1, "CPH1000+0100", "OSL1100+0100", ""),
}

func rotations(request *job.Request) string {
	flights := map[string][]string{}
	for _, flight := range request.Airline.Flights {
		flights[flight.Aircraft] = append(flights[flight.Aircraft], flight.ID)
	}
	return fmt.Sprint(flights)
}

func TestSSIMRotations(t *testing.T) {
	for want, with := range map[string]options{
		"map[320-1:[XX1 XX4] 320-2:[XX2 XX3-CPH XX3-ARN]]":         nil,
		"map[320-1:[XX1 XX3-CPH XX3-ARN] 320-2:[XX2 XX4]]":         {"rotations": "fifo"},
		"map[320-1:[XX1 XX4] 320-2:[XX2] 320-3:[XX3-CPH XX3-ARN]]": {"rotations": "fifo", "turn_minutes": "150"},
	} {
		if request, _ := imported(t, "ssim", text(ssimFile("L", ssimDay...)), with); rotations(request) != want {
			t.Errorf("%v: got %s, want %s", with, rotations(request), want)
		}
	}
}

func TestSSIMTimesAndDays(t *testing.T) {
	file := ssimFile("L", ssimDay...)
	request, _ := imported(t, "ssim", text(file), nil)
	contains(t, asJSON(request), `"departure":"2027-03-01T22:30:00Z","arrival":"2027-03-01T23:30:00Z","aircraft":"320-2","number":"XX3","continues":"XX3-CPH"`,
		`"seats":{"business":12,"economy":150}`)
	var blocks strings.Builder
	for line := range strings.Lines(file) {
		fmt.Fprintf(&blocks, "%-200s", strings.TrimSuffix(line, "\n"))
	}
	if unbroken, _ := imported(t, "ssim", text(blocks.String()), nil); asJSON(unbroken) != asJSON(request) {
		t.Errorf("without line ends: %s", asJSON(unbroken))
	}
	request, _ = imported(t, "ssim", text(ssimFile("U", ssimDay[3])), options{"from": "2027-03-05", "to": "2027-03-08"})
	contains(t, asJSON(request), `"departure":"2027-03-05T23:30:00Z","arrival":"2027-03-06T01:30:00Z"`)
	contains(t, rotations(request), "map[320-1:[XX3-2027-03-05] 320-2:[XX3-2027-03-08]]")

	refused(t, "ssim", text(file), options{"from": "2027-03-06"}, "the next is on 2027-03-08")
	refused(t, "ssim", text(file), options{"to": "2027-06-01"}, "1 to 31 days")
	refused(t, "ssim", text(strings.Replace(file, "06000600", "06002560", 1)), nil, "line 3, columns 44-47", `"2560"`)
	refused(t, "ssim", text(clean), nil, "line 1", "no SSIM")
}

func TestSSIMFromElsewhere(t *testing.T) {
	file := format.File{Data: must(os.ReadFile(testkit.Data(t, "ssim", "sample_with_duplicates.ssim")))}
	request, warnings := imported(t, "ssim", file, nil)
	contains(t, rotations(request), "map[733-1:[XX41 XX42]]")
	contains(t, warnings, "line 13: ignored XX41")
}
