// An index refuses values above about 8 kB, so texts of any length are indexed by a hash.
CREATE CONSTRAINT catalogue_id IF NOT EXISTS FOR (n:Catalogue) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT source_id IF NOT EXISTS FOR (n:Source) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT diagram_id IF NOT EXISTS FOR (n:Diagram) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT class_id IF NOT EXISTS FOR (n:KnottedGraph) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT form_id IF NOT EXISTS FOR (n:Form) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT graph_id IF NOT EXISTS FOR (n:AbstractGraph) REQUIRE n.id IS UNIQUE;

CREATE INDEX source_name IF NOT EXISTS FOR (n:Source) ON (n.nameHash);
CREATE INDEX class_family IF NOT EXISTS FOR (n:KnottedGraph) ON (n.family);
CREATE INDEX class_rank IF NOT EXISTS FOR (n:KnottedGraph) ON (n.rank);
CREATE INDEX class_graph IF NOT EXISTS FOR (n:KnottedGraph) ON (n.graph, n.rank);
CREATE INDEX class_letters IF NOT EXISTS FOR (n:KnottedGraph) ON (n.letters, n.rank);
CREATE INDEX class_yamada IF NOT EXISTS FOR (n:KnottedGraph) ON (n.yamadaHash);
CREATE INDEX class_jones IF NOT EXISTS FOR (n:KnottedGraph) ON (n.jonesHash);
CREATE INDEX class_homfly IF NOT EXISTS FOR (n:KnottedGraph) ON (n.homflyHash);
CREATE INDEX class_alexander IF NOT EXISTS FOR (n:KnottedGraph) ON (n.alexanderHash);
CREATE INDEX class_determinant IF NOT EXISTS FOR (n:KnottedGraph) ON (n.determinant);
CREATE INDEX reorientation_hash IF NOT EXISTS FOR (n:Reorientation) ON (n.hash);
CREATE INDEX graph_crossings IF NOT EXISTS FOR (n:AbstractGraph) ON (n.crossings);
