export const EXAMPLE = `
<h1>The allotment in spring</h1>
<p>The frost has gone, and the beds by the <b>south wall</b> are dry enough to dig. We meet on
<span style="background-color: #fff3a3">Saturday at ten</span>. Bring <i>gloves</i>, and
<span style="color: #c92a2a">close the gate</span> behind you.</p>
<h2>What to sow</h2>
<table border="1" cellpadding="6" width="100%" style="border-collapse: collapse">
<tr><td bgcolor="#eef1f5"><b>Crop</b></td><td bgcolor="#eef1f5"><b>Bed</b></td><td bgcolor="#eef1f5"><b>Harvest</b></td></tr>
<tr><td>Broad beans</td><td>South wall</td><td>June</td></tr>
<tr><td>Carrots</td><td>By the shed</td><td>July to October</td></tr>
</table>
<h2>Before then</h2>
<ol><li>Turn the compost.</li><li>Mend the water butt.<ul><li>It needs a new tap.</li></ul></li><li>Order straw.</li></ol>
`;
