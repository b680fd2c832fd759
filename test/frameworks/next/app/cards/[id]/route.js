export async function POST(request) {
  return new Response(`POST ${new URL(request.url).pathname} ${await request.text()}`);
}
