/** A product of two residues has 40 bits, which leaves room in a double for a sum over thousands of splits. */
const PRIME_LIMIT = 2 ** 20;

function isPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

/** The largest primes that the kernel can count modulo, enough for their product to have this many bits. */
export function smallPrimes(bits: number): number[] {
  const primes: number[] = [];
  for (let odd = PRIME_LIMIT - 1, missing = bits; missing > 0; odd -= 2) {
    if (!isPrime(odd)) continue;
    primes.push(odd);
    missing -= Math.log2(odd);
  }
  return primes;
}

/** By Fermat's little theorem. */
function inverse(value: number, prime: number): number {
  let result = 1;
  for (let power = value, exponent = prime - 2; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = (result * power) % prime;
    power = (power * power) % prime;
  }
  return result;
}

/** The least number with these residues, by the Chinese remainder theorem in Garner's form. */
export function combineResidues(residues: readonly number[], primes: readonly number[]): bigint {
  let value = 0n;
  let product = 1n;
  primes.forEach((prime, index) => {
    const modulus = BigInt(prime);
    const gap = (((residues[index] - Number(value % modulus)) % prime) + prime) % prime;
    value += product * BigInt((gap * inverse(Number(product % modulus), prime)) % prime);
    product *= modulus;
  });
  return value;
}
