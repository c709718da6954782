import { TemplateDocument } from "@org/openjd-template/editor";

const text = `specificationVersion: jobtemplate-2023-09
parameterDefinitions: [{ name: Shot, type: STRING }]
name: "{{ Param.Shot }}"
`;
console.log(`${new TemplateDocument(text).hover(text.lastIndexOf("Shot"))?.type}`); // → string

// @ts-expect-error: this would pass if the types were lost.
TemplateDocument satisfies number;
