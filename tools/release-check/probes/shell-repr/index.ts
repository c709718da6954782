import { reprPy, reprSh } from "@org/shell-repr";

console.log(reprSh(["echo", "a b"])); // → echo 'a b'
console.log(reprPy(["é\n", null, 0.00001])); // → ['é\n', None, 1e-05]

// @ts-expect-error: this would pass if the types were lost.
reprSh satisfies number;
