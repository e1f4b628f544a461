<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up for a test. -->
<catalog xmlns="http://csrc.nist.gov/ns/oscal/1.0">
  <metadata><title>Office rules</title></metadata>
  <group id="dr">
    <title>Doors</title>
    <control id="dr-1">
      <title>Locks</title>
      <param id="when">
        <select how-many="one-or-more">
          <choice>at night</choice>
          <choice>after <insert type="param" id-ref="idle"/>
          </choice>
        </select>
      </param>
      <param id="idle"><label>a quiet period</label><constraint><description><p>one hour</p></description></constraint></param>
      <param id="who"><value>the porter</value></param>
      <param id="spare"><label>spare keys</label><constraint><description><p>at most two</p></description></constraint></param>
      <prop name="label" value="DR-01" class="zero-padded"/>
      <prop name="label" value="DR-1"/>
      <part name="statement">
        <part name="item">
          <prop name="label" value="a."/>
          <p>Lock up
            <insert type="param" id-ref="when"/>:</p>
          <part name="item"><prop name="label" value="1."/><p>Tell <insert type="param" id-ref="who"/>.</p></part>
        </part>
      </part>
      <part name="guidance">
        <p>See <strong>also</strong> <a href="#plan">the plan</a> and <a href="https://example.test/keys">keys</a>.</p>
      </part>
      <part name="assessment-objective"><p>Try the handle.</p></part>
      <control id="dr-1.1">
        <title>Bolts</title>
        <prop name="label" value="DR-1 (1)"/>
        <prop name="status" value="withdrawn"/>
        <link href="#dr-1_smt.a" rel="incorporated-into"/>
      </control>
    </control>
  </group>
  <group id="X_07">
    <title>Windows</title>
    <prop name="label" value="Windows (07)"/>
    <control id="X_07.01">
      <title>07.01</title>
      <prop name="sort-id" value="07.01"/>
      <part name="statement"><p>Close them.</p></part>
    </control>
  </group>
</catalog>
