namespace Grc.Web.Import.Tables;

/// <summary>Words that hint at what a column holds. A heading with none of them is judged by its cells alone.</summary>
internal static class HeadingWords
{
    public static readonly (Meaning Meaning, string Words)[] All =
    [
        (Meaning.Guidance, "guidance discussion supplemental leitfaden guía orientação toelichting"),
        (Meaning.Aside, """
            related mapped mapping crosswalk references refs ids informative sort order owner responsible
            responsibility assignee author evidence comment note remark justification rationale reason example
            implementation remediation audit test testing method response answer url link type priority severity weight
            score date tag applicable applies frequency source applicability begründung bemerkung kommentar
            verantwortlich verantwortlicher nachweis umsetzung commentaire remarque preuve responsable comentario
            observaciones justificación evidencia opmerking eigenaar 備考 备注 비고 примечание
            """),
        (Meaning.Parent, "parent übergeordnet padre"),
        (Meaning.Depth, "depth indent nesting outline hierarchy tree tiefe profondeur profundidad"),
        (Meaning.Withdrawn, "withdrawn deprecated retired"),
        (Meaning.Status, "status state"),
        (Meaning.Level, "level lvl ebene niveau nivel livello"),
        (Meaning.Id, "id identifier identifiant identificador identificativo kennung идентификатор"),
        (Meaning.Description, """
            description descr desc text statement detail specification prose wording body definition beschreibung
            texte texto descripción descrição descrizione testo beschrijving omschrijving tekst beskrivning
            beskrivelse kuvaus opis popis açıklama описание 説明 内容 描述 说明 설명 내용 الوصف
            """),
        (Meaning.Title, """
            title name heading summary titel titre título titolo nom nombre nome naam namn navn nimi nazwa název
            bezeichnung intitulé libellé название наименование 名 名称 标题 タイトル 제목 명 العنوان
            """),
        (Meaning.Number, """
            # № § n° no nr num number nummer número ref reference referenz referencia code código codice key номер
            番号 编号 序号 번호
            """),
        (Meaning.Group, """
            function domain family chapter theme category area group section topic kapitel kategorie bereich domäne
            thema chapitre catégorie domaine famille categoría dominio familia capítulo sección hoofdstuk domein
            раздел 分類 분야
            """),
        (Meaning.Subject, """
            requirement req control ctrl safeguard clause criterion criteria practice item question measure rule
            article paragraph recommendation principle objective task outcome anforderung kontroll kontrolle
            maßnahme maßnahmen exigence mesure contrôle règle requisito medida maatregel требование 管理策 要件 要求 항목
            """),
        (Meaning.Filler, "of the de du des la le del der sub sous unter custom unique short full long"),
    ];
}
