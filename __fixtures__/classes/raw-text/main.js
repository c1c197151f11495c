import { defclass } from "classy.macro";

const Text = defclass("</script> \"quoted\" \\ */ \u2028")`
  // A comment before a clause
  abstract /* and inside one */;
  lines = "a\nb\\";
  digits = /\d+[/'"]/.source;
  greet(this, name: string) {
    return \`héllo 😀 \${name}
    \${\`nested \${1 + 1}\`}\`;
  }
  "*/ </script> \\ \u2029"(this) { return "odd" }
  größe = 1;
`;

const text = Text.new();
console.log(JSON.stringify(text), JSON.stringify(Text.greet(text, "you")));
console.log(Object.keys(Text.dispatch).map((name) => Text.dispatch[name](text).length));
