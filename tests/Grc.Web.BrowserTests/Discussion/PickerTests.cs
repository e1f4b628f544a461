namespace Grc.Web.BrowserTests.Discussion;

public class PickerTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableTheory]
    [InlineData("@tomas", "Tomás Ruiz @truiz", "@truiz ")]
    [InlineData("@Zoë Ç", "Zoë Çelik @zc", "@zc ")]
    [InlineData("@Zoë\u3000Ç", "Zoë Çelik @zc", "@zc ")]
    [InlineData("@山田太", "山田 太郎 @yamada", "@yamada ")]
    [InlineData("_@leag", "Col League @colleague", "_@colleague ")]
    [InlineData("Hmm...@leag", "Col League @colleague", "Hmm...@colleague ")]
    [InlineData("@admin/@leag", "Col League @colleague", "@admin/@colleague ")]
    [InlineData("请＠leag", "Col League @colleague", "请@colleague ")]
    public async Task It_offers_the_person_meant_and_one_undo_takes_the_pick_back(string typed, string offered, string taken)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.Team.AddMemberAsync("truiz", "Tomás Ruiz");
        await talk.Team.AddMemberAsync("zc", "Zoë Çelik");
        await talk.Team.AddMemberAsync("zb", "Zoë Brown");
        await talk.Team.AddMemberAsync("yamada", "山田 太郎");
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        await page.NewBox().PressSequentiallyAsync(typed);
        await Expect(Options(page)).ToHaveTextAsync([offered]);
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.NewBox()).ToHaveValueAsync(taken);

        await page.Keyboard.PressAsync("ControlOrMeta+z");
        await Expect(page.NewBox()).ToHaveValueAsync(typed);
    }

    [SkippableFact]
    public async Task It_narrows_past_a_space_after_somebody_elses_handle_and_a_handle_of_nobodys_gets_a_notice()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.Team.AddMemberAsync("ana", "Ana Other");
        await talk.Team.AddMemberAsync("silva", "Ana Silva");
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();

        await page.NewBox().PressSequentiallyAsync("@Ana ");
        await Expect(Options(page)).ToHaveTextAsync(["Ana Other @ana", "Ana Lyst @analyst", "Ana Silva @silva"]);
        await page.Keyboard.TypeAsync("Sil");
        await Expect(Options(page)).ToHaveTextAsync(["Ana Silva @silva"]);
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.TypeAsync("and @nobody too");
        await page.Button("Post").ClickAsync();

        await Expect(page.Locator(".cm-card .cm-mention")).ToHaveTextAsync(["@Ana Silva"]);
        await Expect(page.Locator(".cm-card .cm-notice")).ToContainTextAsync("Not notified: @nobody.");
    }

    [SkippableTheory]
    [InlineData("Enter")]
    [InlineData("Escape")]
    public async Task The_key_that_ends_a_conversion_in_Safari_is_left_to_the_input_method(string key)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.Button("Reply").ClickAsync();
        await page.Keyboard.TypeAsync("@leag");
        await Expect(Options(page)).ToHaveCountAsync(1);

        await page.InlineBox().DispatchEventAsync("keydown", new { key, keyCode = 229, isComposing = false });

        await Expect(Options(page)).ToHaveCountAsync(1);
        await Expect(page.InlineBox()).ToHaveValueAsync("@leag");
    }

    [SkippableFact]
    public async Task It_opens_at_the_caret_and_closes_when_the_caret_leaves()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        await page.NewBox().PressSequentiallyAsync("@admin, would you be so good as to ask @leag");
        await Expect(Options(page)).ToHaveTextAsync(["Col League @colleague"]);
        // The list and not its option, which an answer that is still on its way replaces.
        var picker = (await page.Locator(".cm-people:visible").BoundingBoxAsync())!;
        var box = (await page.NewBox().BoundingBoxAsync())!;
        Assert.InRange(picker.X - box.X, 200, 400);

        await page.Keyboard.PressAsync("Home");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.NewBox()).ToHaveValueAsync("\n@admin, would you be so good as to ask @leag");
    }

    [SkippableFact]
    public async Task Enter_after_a_whole_handle_in_any_case_and_another_word_is_a_new_line()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.NewBox().PressSequentiallyAsync("@Analyst");
        await Expect(Options(page)).ToHaveCountAsync(1);

        await page.Keyboard.TypeAsync(" a\n");

        await Expect(page.NewBox()).ToHaveValueAsync("@Analyst a\n");
    }

    [SkippableTheory]
    [InlineData(", thanks")]
    [InlineData(" thanks")]
    public async Task A_pick_in_the_middle_of_a_sentence_adds_no_stray_space(string rest)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync(rest);
        await page.Keyboard.PressAsync("Home");

        await page.Keyboard.TypeAsync("Hi @leag");
        await Options(page).GetByText("Col League").ClickAsync();

        await Expect(page.NewBox()).ToHaveValueAsync($"Hi @colleague{rest}");
    }

    [SkippableFact]
    public async Task An_edit_starts_from_the_handles_that_were_typed_and_not_from_the_names_shown()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Analyst, "Ask @Colleague,\n请＠admin确认 www.example.org");
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        await Expect(page.Locator(".cm-mention")).ToHaveTextAsync(["@Col League", "@Ada Admin"]);
        await page.Card(id).ChooseAsync("Edit");

        await Expect(page.InlineBox()).ToHaveValueAsync("Ask @Colleague,\n请＠admin确认 www.example.org");
    }

    private static ILocator Options(IPage page) => page.Locator(".cm-people:visible [role=option]");
}
