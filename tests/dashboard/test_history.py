"""Back, Forward and old addresses, in a real browser. They rest on Streamlit's query parameters alone."""

from playwright.sync_api import expect

from shearbench.dashboard.controls import address

AT_ONCE = """() => {
  const watch = setInterval(() => location.search.includes("Kani") && (clearInterval(watch), history.back()), 5);
}"""


def test_back_and_forward_go_through_each_choice_on_one_page(visit):
    visitor = visit("/specimens")
    for text in ("Tosic", "Kani", "Bhal"):
        visitor.type("Search", text).settle()
    for text in ("Kani", "Tosic", ""):
        expect(visitor.back().box("Search")).to_have_value(text)
    for text in ("Tosic", "Kani"):
        visitor.page.go_forward()
        expect(visitor.settle().box("Search")).to_have_value(text)


def test_back_at_once_after_a_choice_is_followed_too(visit):
    visitor = visit("/specimens").type("Search", "Tosic")
    visitor.page.evaluate(AT_ONCE)
    visitor.type("Search", "Kani")
    expect(visitor.box("Search")).to_have_value("Tosic")
    assert visitor.settle().page.url.endswith("q=Tosic")


def test_a_click_that_comes_with_the_address_from_before_a_choice_does_not_undo_it(page, monkeypatch):
    monkeypatch.setattr(address, "_LAG_SECONDS", 600)
    app = page("specimens", method="ec2-2004")
    app.text_input("q").set_value("Tosic").run()
    del app.query_params["q"]
    assert app.run().text_input("q").value == "Tosic"


def test_an_address_of_an_earlier_release_opens_and_can_be_left_again(visit):
    visitor = visit("/specimens").open("/?class=slender&method=ec2-2004")
    assert "among=slender" in visitor.page.url
    # The address was brought up to date, which is one more step.
    expect(visitor.settle().back().back().box("Search")).to_be_visible()
