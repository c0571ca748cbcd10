package browser_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"leeway/internal/testkit"
)

func TestTheKeyIsAskedForAndSentWithEveryCall(t *testing.T) {
	const key = "made-up-key-for-the-console-test"
	b := open(t, serve(t, "--api-keys-file", writeFile(t, "keys", "tests "+key+"\n")), 401)
	b.sees("#key-reason", "needs a key")
	b.photograph("key")
	b.press("wrong\r")
	b.sees("#key-reason", "does not know this key")
	b.press(key, "\r")
	b.sees(".recent", "None yet")

	b.upload(writeFile(t, "swap.json", testkit.LoadCase(t, "tail-swap").Request))
	b.solve("20")
	b.reload()
	b.sees(".bar.swapped", "")
	if chart := b.download("#save-gantt-svg"); !strings.HasPrefix(chart, "<svg") {
		t.Errorf("saved %q", chart)
	}
	if kept := value[string](b, "location.href + JSON.stringify(localStorage) + document.cookie"); strings.Contains(kept, key) {
		t.Errorf("the key outlives the tab: %s", kept)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const markup = `"'><img src=x class=injected></title></svg>&amp;`
	c := testkit.LoadCase(t, "tail-swap")
	c.Request.Metadata = map[string]string{"name": markup}
	data, _ := json.Marshal(c.Request)
	request := string(data)
	for _, id := range []string{c.Plan.Flights[0].ID, c.Plan.Flights[0].Aircraft, c.Request.Airline.Flights[0].Origin} {
		hostile, _ := json.Marshal(id + markup)
		request = strings.ReplaceAll(request, `"`+id+`"`, string(hostile))
	}
	b := open(t, serve(t), 422)
	shows := func(selector string) {
		b.sees(selector, markup)
		if value[bool](b, `$(".injected") !== null`) {
			t.Errorf("%s took the text for markup", selector)
		}
	}
	b.upload(writeFile(t, "hostile.json", request))
	b.fill("#disruption-flight", "<img src=x class=injected>\t5\r")
	b.sees("#disruption-errors", "<img src=x class=injected>")
	b.fill("#disruption-type", "Crew")
	b.solve("20")
	shows("h1")
	shows(".sheet .name")
	b.click(".bar.swapped")
	shows("#readout")
	b.click("#tab-actions")
	shows(".actions")
	b.click("#tab-map")
	shows(".readout")
	b.click(".brand")
	shows(".recent a")
}

func TestMistakesAreNamed(t *testing.T) {
	b := open(t, serve(t), 400, 404, 422)
	b.upload(writeFile(t, "cut.json", `{"airline": {`))
	b.sees("#file-errors", "cut.json was not read")

	request := testkit.LoadCase(t, "tail-swap").Request
	request.Airline.Flights[1].Aircraft = "NOPE"
	b.upload(writeFile(t, "wrong.json", request))
	b.sees("#file-errors", `aircraft: no aircraft has the id "NOPE"`)

	b.do(chromedp.Navigate(b.url + "/?#job=job_" + strings.Repeat("0", 32)))
	b.sees(".job [role=alert]", "job")
}
